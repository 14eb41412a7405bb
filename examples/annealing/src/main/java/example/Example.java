package example;

import org.cliquebench.api.Network;
import org.cliquebench.api.Solve;

public class Example {
    public static void main(String[] arguments) {
        System.out.println(Solve.clique(Network.named("keller4")).run());
    }
}

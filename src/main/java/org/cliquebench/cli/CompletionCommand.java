package org.cliquebench.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh: source <(cliquebench completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        getOut().print(AutoComplete.bash("cliquebench", RootCommand.buildModel()));
        return Main.EXIT_SUCCESS;
    }
}

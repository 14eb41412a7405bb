package org.cliquebench.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;

/** A single-node Slurm cluster, which listens on loopback only. */
final class LocalSlurm implements AutoCloseable {
    private final Path directory;
    private final List<Process> daemons = new ArrayList<>();

    LocalSlurm(Path directory) throws IOException, InterruptedException {
        this.directory = directory;
        assumeTrue(System.getProperty("user.name").equals("root"), "slurmd needs root");
        Stream.of("mungekey", "munged", "slurmctld", "slurmd", "sbatch").forEach(ExternalDependencies::requireTool);
        Files.writeString(directory.resolve("slurm.conf"), """
                ClusterName=test
                SlurmctldHost=localhost(127.0.0.1)
                SlurmctldPort=%d
                SlurmdPort=%d
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                SlurmUser=root
                AuthType=auth/munge
                AuthInfo=socket=HERE/munge.socket
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                MpiDefault=none
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SchedulerParameters=batch_sched_delay=0,sched_interval=1,max_array_tasks=900
                SlurmdParameters=config_overrides
                StateSaveLocation=HERE/state
                SlurmdSpoolDir=HERE/spool
                SlurmctldPidFile=HERE/controller.pid
                SlurmdPidFile=HERE/node.pid
                NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
                PartitionName=main Nodes=localhost Default=YES State=UP
                PartitionName=closed Nodes=localhost State=DOWN
                """.formatted(findFreePort(), findFreePort())
                .replace("HERE", directory.toString()));
        runCommand("mungekey", "-c", "-k", directory + "/munge.key");
    }

    void startCluster() throws IOException, InterruptedException {
        startDaemon(
                "munged",
                "-F",
                "-f",
                "--socket=" + directory + "/munge.socket",
                "--key-file=" + directory + "/munge.key",
                "--pid-file=" + directory + "/munge.pid",
                "--seed-file=" + directory + "/munge.seed");
        while (!Files.exists(directory.resolve("munge.socket"))) {
            Thread.sleep(50);
        }
        startDaemon("slurmctld", "-D");
        startDaemon("slurmd", "-D", "-N", "localhost");
        while (!runCommand("sinfo", "--noheader", "--format=%t").out().startsWith("idle")) {
            Thread.sleep(200);
        }
    }

    /** Sets SLURM_CONF for {@code command}, which would otherwise look up its configuration on the network. */
    ProcessBuilder applyEnvironment(ProcessBuilder command) {
        command.environment().put("SLURM_CONF", directory.resolve("slurm.conf").toString());
        return command;
    }

    CommandResult runCommand(String... command) throws IOException, InterruptedException {
        return CommandResult.of(applyEnvironment(new ProcessBuilder(command)));
    }

    void awaitEmptyQueue() throws IOException, InterruptedException {
        while (!runCommand("squeue", "--noheader").out().isBlank()) {
            Thread.sleep(200);
        }
    }

    @Override
    public void close() {
        for (int i = daemons.size() - 1; i >= 0; i--) {
            daemons.get(i).descendants().forEach(ProcessHandle::destroyForcibly);
            daemons.get(i).destroyForcibly().onExit().join();
        }
    }

    private void startDaemon(String... command) throws IOException {
        daemons.add(applyEnvironment(new ProcessBuilder(command))
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve(command[0] + ".log").toFile())
                .start());
    }

    private static int findFreePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

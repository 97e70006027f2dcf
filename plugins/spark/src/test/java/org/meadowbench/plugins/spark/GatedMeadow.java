package org.meadowbench.plugins.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;

/**
 * A plugin that no executor has unless it is shipped: Z/7, whose inverse signs in with its process's number and then
 * waits for the file {@code open}. While the file {@code poison} is there, inverting 6 ends the process.
 */
public final class GatedMeadow implements MeadowProvider {
    @Override
    public String name() {
        return "gated";
    }

    @Override
    public String description() {
        return "Z/7 behind a gate.";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option("folder", "where the gate is"));
    }

    @Override
    public Meadow<?> create(Context context) {
        return new Sevens(Path.of(context.options().text("folder")));
    }

    private record Sevens(Path folder) implements Meadow<Integer> {
        @Override
        public String name() {
            return "gated";
        }

        @Override
        public Integer zero() {
            return 0;
        }

        @Override
        public Integer one() {
            return 1;
        }

        @Override
        public Integer add(Integer left, Integer right) {
            return (left + right) % 7;
        }

        @Override
        public Integer negate(Integer value) {
            return (7 - value) % 7;
        }

        @Override
        public Integer multiply(Integer left, Integer right) {
            return left * right % 7;
        }

        @Override
        public Integer inverse(Integer value) {
            if (value == 6 && Files.exists(folder.resolve("poison"))) {
                Runtime.getRuntime().halt(1);
            }
            try {
                Files.writeString(folder.resolve(ProcessHandle.current().pid() + ".pid"), "");
                while (!Files.exists(folder.resolve("open"))) {
                    Thread.sleep(20);
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return value * value * value * value * value % 7;
        }

        @Override
        public Integer parse(String text) {
            return Math.floorMod(Integer.parseInt(text), 7);
        }

        @Override
        public Integer sample(RandomGenerator random) {
            return random.nextInt(7);
        }
    }
}

package org.meadowbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;

class PluginsTest {
    private static final String FROM_LIBRARY = "return Meadows.named(Library.name(), context);";

    @TempDir
    Path folder;

    @Test
    void twoJarsKeepTheirOwnVersionsOfAClass() throws IOException {
        PluginJars.meadow(
                folder.resolve("a.jar"), "five", FROM_LIBRARY, "static String name() { return \"Z/5\"; }", "1");
        PluginJars.meadow(
                folder.resolve("b.jar"), "seven", FROM_LIBRARY, "static String name() { return \"Z/7\"; }", "1");
        try (Workbench workbench = Workbench.builder().plugin(folder).build()) {
            assertThat(half(workbench, "five").text()).isEqualTo("3");
            assertThat(half(workbench, "seven").text()).isEqualTo("4");
            assertThat(workbench
                            .ask(Question.of("prove").text("x^5 = x").with("over", "five"))
                            .field("verdict"))
                    .contains("holds");
        }
    }

    @Test
    void aConfiguredNameCarriesItsOptions() throws IOException {
        PluginJars.meadow(
                folder.resolve("a.jar"),
                "sized",
                "return Meadows.named(\"Z/\" + context.options().integer(\"size\"), context);",
                "",
                "1");
        Path config = Files.writeString(
                folder.resolve("c.yaml"),
                "version: 1\nplugins: [a.jar]\nmeadows:\n  f11: {provider: sized, size: 11}\n");
        try (Workbench workbench = Workbench.builder().config(config).build()) {
            assertThat(half(workbench, "f11").text()).isEqualTo("6");
        }
        Files.writeString(config, Files.readString(config).replace("size:", "sise:"));
        assertThatThrownBy(() -> Workbench.builder().config(config).build())
                .hasMessageContainingAll("c.yaml:4:", "a.jar", "Did you mean 'size'?");
    }

    @Test
    void aWitnessNamesTheConfiguredMeadowAndNotItsProvider() throws IOException {
        String create = """
                Meadow<?> inner = Meadows.named("Z/" + context.options().find("size").orElse("2"), context);
                return (Meadow<?>) java.lang.reflect.Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {Meadow.class},
                        (self, method, given) -> method.getName().equals("name") ? name() : method.invoke(inner, given));
                """;
        PluginJars.meadow(folder.resolve("a.jar"), "sized", create, "", "1");
        Path config = Files.writeString(
                folder.resolve("c.yaml"), "version: 1\nplugins: a.jar\nmeadows: {six: {provider: sized, size: 6}}");
        try (Workbench workbench = Workbench.builder().config(config).build()) {
            Question claim = Question.of("prove").text("x != 0 => x/x = 1");
            assertThat(workbench.ask(claim.with("over", "six")).text()).contains("--in six ");
        }
    }

    @Test
    void aConfiguredNameMayRepeatItsMeaningButNotChangeIt() throws IOException {
        Path config = folder.resolve("c.yaml");
        Files.writeString(config, "version: 1\nmeadows:\n  Z/7: {provider: modular, modulus: 7}\n");
        try (Workbench workbench = Workbench.builder().config(config).build()) {
            assertThat(half(workbench, "Z/7").text()).isEqualTo("4");
        }
        Files.writeString(config, "version: 1\nmeadows:\n  Z/7: {provider: modular, modulus: 5}\n");
        assertThatThrownBy(() -> Workbench.builder().config(config).build())
                .hasMessageContaining("already names a meadow");
    }

    @Test
    void twoProvidersOfOneNameAreBothNamed() throws IOException {
        PluginJars.meadow(folder.resolve("a.jar"), "twin", "return null;", "", "1");
        PluginJars.meadow(folder.resolve("b.jar"), "twin", "return null;", "", "1");
        assertThatThrownBy(() -> Workbench.builder().plugin(folder).build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.jar", "b.jar", "'twin'");
    }

    @Test
    void aJarForANewerApiIsRefused() throws IOException {
        Path jar = PluginJars.meadow(folder.resolve("next.jar"), "next", "return null;", "", "2");
        assertThatThrownBy(() -> Workbench.builder().plugin(jar).build())
                .hasMessageContainingAll("next.jar", "newer API");
    }

    @Test
    void aFileThatIsNoJarIsRefused() throws IOException {
        Path jar = Files.writeString(folder.resolve("text.jar"), "no jar");
        assertThatThrownBy(() -> Workbench.builder().plugin(jar).build())
                .hasMessageContainingAll("text.jar", "cannot be read as a jar");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "throw new IllegalStateException(\"broken\"); | broken",
                "return create(context); | StackOverflowError",
                "return null; | null"
            })
    void aPluginThatFailsIsBlamed(String create, String cause) throws IOException {
        Path jar = PluginJars.meadow(folder.resolve("bad.jar"), "bad", create, "", "1");
        try (Workbench workbench = Workbench.builder().plugin(jar).build()) {
            Answer answer = half(workbench, "bad");
            assertThat(answer.status()).isEqualTo(Status.FAULT);
            assertThat(answer.notes().get(0)).contains("bad.jar", cause);
            assertThat(half(workbench, "Q").text()).isEqualTo("1/2");
        }
    }

    @Test
    void aPluginThatIgnoresItsDeadlineIsLeftBehind() throws IOException {
        Path jar = PluginJars.meadow(
                folder.resolve("slow.jar"),
                "slow",
                "new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); return null;",
                "",
                "1");
        try (Workbench workbench = Workbench.builder().plugin(jar).build()) {
            Answer answer = workbench.ask(Question.of("laws").text("slow").with("timeout", "0.05"));
            assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
            assertThat(answer.field("reason").orElseThrow()).contains("--timeout");
        }
    }

    @Test
    void aWrongStrategyIsCaughtBeforeItsProgramIsShown() throws IOException {
        Path jar =
                PluginJars.of(folder.resolve("wrong.jar"), "org.meadowbench.pga.machine.straight.Strategy", """
                import org.meadowbench.meadow.term.Term;
                import org.meadowbench.pga.machine.straight.*;
                public class Provider implements Strategy {
                    public String name() { return "one"; }
                    public String description() { return "cancels x/x"; }
                    public Straightened straighten(Term term, Goal goal, Context context) {
                        return new Straightened(StraightLine.of(List.of(Step.one(0)), 0), name(), false);
                    }
                }
                """, "1");
        try (Workbench workbench = Workbench.builder().plugin(jar).build()) {
            Answer answer = workbench.ask(Question.of("straighten").text("x/x").with("strategy", "one"));
            assertThat(answer.status()).isEqualTo(Status.FAULT);
            assertThat(answer.text()).isEmpty();
            assertThat(answer.notes().get(0)).contains("wrong.jar");
        }
    }

    private static Answer half(Workbench workbench, String meadow) {
        return workbench.ask(Question.of("run").text("1/2").with("in", meadow));
    }
}

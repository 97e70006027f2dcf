package example;

import java.nio.file.Path;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Workbench;

/** The main job from another Maven project: {@code mvn compile exec:java -Dexec.args=../max.pga}. */
public final class Straighten {
    private Straighten() {}

    public static void main(String[] arguments) {
        try (Workbench workbench = Workbench.create()) {
            Answer answer = workbench.straighten(Path.of(arguments[0]));
            System.out.println(answer.text());
            answer.notes().forEach(System.err::println);
        }
    }
}

package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Subject;

/** One question of an experiment. */
public record Cell(Step step, Matrix matrix, List<Operand> subjects, List<Setting> settings, String series) {
    public List<String> labels() {
        return subjects.stream().map(Operand::label).toList();
    }

    /** The options that its step gives, as the file words them. */
    public Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        settings.forEach(setting -> options.put(setting.option(), setting.value()));
        return options;
    }

    public Optional<String> input() {
        return Optional.ofNullable(options().get(StepKeys.INPUT));
    }

    public Request request() {
        Map<String, List<String>> options = new TreeMap<>();
        Map<String, Subject> files = new TreeMap<>();
        matrix.limits().forEach((limit, value) -> options.put(limit, List.of(value)));
        for (Operand subject : subjects) {
            boolean alone = subjects.size() == 1
                    && settings.stream().allMatch(each -> each.file().isEmpty());
            (alone ? subject.reading() : subject.sharedReading())
                    .forEach((option, value) -> options.put(option, List.of(value)));
        }
        for (Setting setting : settings) {
            String value = setting.file().map(file -> file.source().name()).orElse(setting.value());
            options.put(setting.option(), List.of(value));
            setting.file().ifPresent(file -> files.put(setting.option(), file.subject()));
        }
        return new Request(
                step.command().name(), subjects.stream().map(Operand::subject).toList(), options, files);
    }

    /** Which cell this is, for a message. */
    public String describe() {
        List<String> words = new ArrayList<>(List.of(step.command().name()));
        labels().forEach(label -> words.add(Text.quote(label)));
        options().forEach((option, value) -> words.add("--" + option + "=" + value));
        return String.join(" ", words);
    }
}

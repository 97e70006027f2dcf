package org.meadowbench.workbench.internal.experiment.plan;

import java.util.Optional;

/**
 * One value of one option.
 *
 * @param file what the value stands for, where the option takes a file
 */
public record Setting(String option, String value, Optional<Operand> file) {
    static Setting of(String option, String value) {
        return new Setting(option, value, Optional.empty());
    }
}

package org.meadowbench.workbench.internal.plugins;

import java.util.Map;
import org.meadowbench.common.Location;
import org.meadowbench.common.Options;

/**
 * A name for a provider with options, as in {@code f7: {provider: modular, modulus: 7}}. Where the name is the
 * provider's own, these are the options that it always gets.
 *
 * @param optionPlaces where each option was written
 */
public record Alias(
        Point point,
        String name,
        String provider,
        Options options,
        Location place,
        Map<String, Location> optionPlaces) {
    public Alias {
        optionPlaces = Map.copyOf(optionPlaces);
    }
}

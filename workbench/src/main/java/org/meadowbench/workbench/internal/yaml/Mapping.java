package org.meadowbench.workbench.internal.yaml;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.internal.Text;

/** Keys with their values, in the order of the file. */
public record Mapping(Place place, Map<String, Entry> byKey) implements Node {
    /** One key with its value. */
    public record Entry(Scalar key, Node value) {
        public String name() {
            return key.text();
        }
    }

    @Override
    public String shape() {
        return "a mapping";
    }

    public Collection<Entry> entries() {
        return byKey.values();
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Entry::value);
    }

    public Optional<Scalar> findScalar(String key) {
        return find(key).map(node -> node.scalar(key));
    }

    /** The items under a key; none where it is missing. */
    public List<Node> items(String key) {
        return find(key).map(Node::items).orElse(List.of());
    }

    /** The entries of the mapping under a key; none where it is missing. */
    public Collection<Entry> entries(String key) {
        return find(key).map(node -> node.mapping(key).entries()).orElse(List.of());
    }

    public Node require(String key, String what) {
        return find(key).orElseThrow(() -> error(what + " needs the key " + Text.quote(key)));
    }

    /** Refuses the first key that is not among these. */
    public Mapping allow(Collection<String> keys, String what) {
        return allow(keys, Map.of(), what);
    }

    /** As {@link #allow(Collection, String)}, with the keys that some likely wrong guesses stand for. */
    public Mapping allow(Collection<String> keys, Map<String, String> guesses, String what) {
        for (Entry entry : entries()) {
            if (!keys.contains(entry.name())) {
                String meant = guesses.getOrDefault(entry.name(), "");
                throw entry.key()
                        .error(what + " has no key " + Text.quote(entry.name()))
                        .suggesting(Text.choose(keys.contains(meant) ? meant : entry.name(), keys));
            }
        }
        return this;
    }
}

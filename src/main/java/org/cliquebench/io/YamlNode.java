package org.cliquebench.io;

import static java.util.stream.Collectors.toMap;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A node of a YAML or JSON document, for {@link YamlBinder} and for free-form values. Scalars keep their source text, so
 * that YAML's implicit types (010 is octal, 11-4-4 is a date) never apply.
 */
public final class YamlNode {
    private final String fileName;

    /** The key of the enclosing mapping entry, or null at the root. */
    private final @Nullable Node key;

    private final Node node;

    private YamlNode(String fileName, @Nullable Node key, Node node) {
        this.fileName = fileName;
        this.key = key;
        this.node = node;
    }

    /** Converts {@code value}, an in-memory map, list or scalar, to a node. Errors in it have no source location. */
    public static YamlNode of(Object value) {
        DumperOptions options = new DumperOptions();
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new YamlNode("", null, new Yaml(options).represent(value));
    }

    public static YamlNode parse(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        // JSON may hold tabs and escaped slashes, which YAML 1.1 forbids.
        String yaml =
                text.strip().startsWith("{") ? text.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2") : text;
        try {
            // YAML forbids C1 control characters even in comments, where text in another encoding produces them.
            Node root =
                    new Yaml(options).compose(new StringReader(yaml.replaceAll("[\\x80-\\x9f&&[^\\x85]]", "\ufffd")));
            if (root == null) {
                throw new InputException(file + ": the file is empty");
            }
            return new YamlNode(file, null, root);
        } catch (MarkedYAMLException e) {
            String hint = String.valueOf(e.getContext()).contains("alias") ? "; put a pattern with * in quotes" : "";
            throw new InputException(
                    file + ": line " + (e.getProblemMark().getLine() + 1) + ": not valid YAML: " + e.getProblem()
                            + hint,
                    e);
        } catch (YAMLException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Returns the entries of a mapping in document order, including those whose value is null. */
    Map<String, YamlNode> getEntries() {
        if (!(node instanceof MappingNode mapping)) {
            throw getLocation().createError(getName() + " must hold 'key: value' entries");
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            YamlNode value = new YamlNode(fileName, tuple.getKeyNode(), tuple.getValueNode());
            if (entries.put(value.getKey().getText(), value) != null) {
                throw value.getKey()
                        .getLocation()
                        .createError("the key " + MessageFormatter.quoteInput(value.getName()) + " is given twice");
            }
        }
        return entries;
    }

    /** Returns the value of {@code name} in a mapping, unless it is absent or null. */
    public Optional<YamlNode> findValue(String name) {
        return Optional.ofNullable(getEntries().get(name))
                .filter(value -> !value.node.getTag().equals(Tag.NULL));
    }

    /** Returns this mapping, with the entries of {@code overrides} added or replaced. */
    public YamlNode withOverrides(YamlNode overrides) {
        Map<String, YamlNode> merged = getEntries();
        merged.putAll(overrides.getEntries());
        List<NodeTuple> tuples = merged.values().stream()
                .map(value -> new NodeTuple(value.getKey().node, value.node))
                .toList();
        return new YamlNode(
                fileName,
                key,
                new MappingNode(
                        Tag.MAP, true, tuples, node.getStartMark(), node.getEndMark(), DumperOptions.FlowStyle.AUTO));
    }

    /** Returns the items of a list. Any other node is a list of one item. */
    List<YamlNode> getItems() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        if (sequence.getValue().isEmpty()) {
            throw getLocation().createError(getName() + " is an empty list");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlNode(fileName, key, item))
                .toList();
    }

    String getText() {
        if (!(node instanceof ScalarNode scalar)) {
            throw getLocation().createError(getName() + " must be a single value");
        }
        return scalar.getValue();
    }

    /** Converts this node to maps, lists and scalars that parse to the same values after they are written. */
    public Object toPlainValue() {
        return switch (node) {
            case MappingNode _ -> toMap();
            case SequenceNode _ ->
                getItems().stream().map(YamlNode::toPlainValue).toList();
            default -> getText().matches("true|false") ? Boolean.valueOf(getText()) : parseScalar(getText());
        };
    }

    /** Converts a mapping to a new mutable map of plain values, without its null entries. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        getEntries().keySet().forEach(name -> findValue(name).ifPresent(value -> map.put(name, value.toPlainValue())));
        return map;
    }

    /** Returns a {@code BigDecimal} if that formats as {@code text} again, and otherwise {@code text}. */
    public static Object parseScalar(String text) {
        return text.matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?") ? new BigDecimal(text) : text;
    }

    /** Returns the name of this node in error messages: its key, if it has one. */
    String getName() {
        return key == null ? "the file" : key instanceof ScalarNode scalar ? scalar.getValue() : "a key";
    }

    YamlNode getKey() {
        return key == null ? this : new YamlNode(fileName, key, key);
    }

    SourceLocation getLocation() {
        return new SourceLocation(this);
    }

    /**
     * Prefixes the message of {@code error} with this node's file and line, unless an inner node has already added its
     * own.
     */
    InputException addLocation(InputException error) {
        return node.getStartMark() == null || String.valueOf(error.getMessage()).startsWith(fileName + ": line ")
                ? error
                : error.at(toString());
    }

    @Override
    public String toString() {
        return node.getStartMark() == null
                ? getName()
                : fileName + ": line " + (node.getStartMark().getLine() + 1);
    }
}

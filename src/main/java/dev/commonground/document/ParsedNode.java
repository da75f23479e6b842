package dev.commonground.document;

import dev.commonground.collect.Lists;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Position;
import dev.commonground.value.BadValue;
import dev.commonground.value.ValueType;
import java.util.List;
import java.util.regex.Pattern;

/** A part of a document that was read from a file. */
record ParsedNode(TreeNode node) implements DocumentNode {
    private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9]+");

    @Override
    public Shape shape() {
        if (node.isText()) {
            return node.isNull() ? Shape.NULL : Shape.SCALAR;
        }
        return node.isMap() ? Shape.MAP : node.isList() ? Shape.LIST : Shape.OPAQUE;
    }

    @Override
    public DocumentNode member(String key) {
        for (int entry = 0; entry < node.entries(); entry++) {
            if (node.key(entry).text().equals(key)) {
                return new ParsedNode(node.value(entry));
            }
        }
        return NOTHING;
    }

    @Override
    public List<DocumentNode> keys() {
        return Lists.view(node.entries(), entry -> new ParsedNode(node.key(entry)));
    }

    @Override
    public List<DocumentNode> values() {
        return node.isMap()
                ? Lists.view(node.entries(), entry -> new ParsedNode(node.value(entry)))
                : Lists.mappedView(node.items(), ParsedNode::new);
    }

    @Override
    public String text(ValueType type) {
        if (type.isNumber()
                && node.kind() == TreeNode.Kind.PLAIN
                && LEADING_ZERO.matcher(node.text()).matches()) {
            throw new BadValue(
                    node.describe() + " is octal to some YAML parsers, and decimal to others",
                    "write it without the leading zero.");
        }
        return node.text();
    }

    @Override
    public Position position() {
        return node;
    }
}

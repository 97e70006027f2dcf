package org.meadowbench.plugins.pictures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.meadowbench.common.Context;
import org.meadowbench.pga.threads.ThreadGraph;

/** Lays out the columns of a thread from top to bottom with the Eclipse Layout Kernel, which loads only here. */
final class ElkLayout {
    private static final double MARGIN = 12;
    private static final double ENTRY_LENGTH = 18;

    private record Box(Column column, ElkNode node, ElkPort entry) {}

    private final ThreadGraph thread;
    private final Context context;
    private final IntFunction<String> names;
    private final Routes routes;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<Box> boxes = new ArrayList<>();
    private final Map<Integer, Box> byFirstState = new HashMap<>();
    private final Map<ElkEdge, Figure.Reply> edges = new LinkedHashMap<>();

    private ElkLayout(ThreadGraph thread, Context context) {
        this.thread = thread;
        this.context = context;
        this.names = thread.names();
        this.routes = new Routes(thread);
    }

    static Figure of(ThreadGraph thread, Context context) {
        ElkLayout layout = new ElkLayout(thread, context);
        layout.connect();
        layout.arrange();
        return layout.figure();
    }

    private void connect() {
        // Boxes go in the order of their states, so that the edges which ELK turns round are those that close loops.
        BitSet firsts = new BitSet();
        for (int state = 0; state < thread.size(); state++) {
            if (state == ThreadGraph.START || routes.isJoin(state) || (firsts.get(state) && acts(state))) {
                byFirstState.put(state, box(Column.from(state, thread, names, routes)));
            }
            if (States.shape(thread, state) == Figure.Shape.BRANCH) {
                firsts.set(thread.onTrue(state));
                firsts.set(thread.onFalse(state));
            }
        }
        for (Box box : List.copyOf(boxes)) {
            int last = box.column.lastState();
            if (box.column.lastShape() == Figure.Shape.PREFIX) {
                edge(box, Figure.Reply.ANY, thread.onTrue(last));
            } else if (box.column.lastShape() == Figure.Shape.BRANCH) {
                edge(box, Figure.Reply.TRUE, thread.onTrue(last));
                edge(box, Figure.Reply.FALSE, thread.onFalse(last));
            }
        }
    }

    private Box box(Column column) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(column.width(), column.height());
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        Box box = new Box(column, node, port(node, PortSide.NORTH, column.axis(), 0));
        boxes.add(box);
        return box;
    }

    private void edge(Box from, Figure.Reply reply, int state) {
        Box to = byFirstState.get(state);
        if (routes.isCut(from.column.lastState(), state)) {
            to = box(Column.reference(names.apply(state)));
        } else if (to == null) {
            to = box(Column.from(state, thread, names, routes));
        }
        ElkPort exit = port(from.node, PortSide.SOUTH, from.column.exit(reply), from.column.height());
        edges.put(ElkGraphUtil.createSimpleEdge(exit, to.entry), reply);
    }

    private boolean acts(int state) {
        return thread.kind(state) == ThreadGraph.Kind.ACTION;
    }

    private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setLocation(x, y);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        return port;
    }

    private void arrange() {
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN + ENTRY_LENGTH, MARGIN, MARGIN, MARGIN));
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                context.budget().check();
                return false;
            }
        });
    }

    private Figure figure() {
        List<Figure.Node> nodes = new ArrayList<>();
        List<Figure.Arrow> arrows = new ArrayList<>();
        Box start = boxes.get(0);
        double x = start.node.getX() + start.column.axis();
        arrows.add(new Figure.Arrow(
                Figure.Reply.ANY, List.of(new Figure.Point(x, MARGIN), new Figure.Point(x, start.node.getY()))));
        boxes.forEach(box -> box.column.draw(box.node.getX(), box.node.getY(), nodes, arrows));
        edges.forEach((edge, reply) -> arrows.add(new Figure.Arrow(
                reply,
                ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                        .map(point -> new Figure.Point(point.x, point.y))
                        .toList())));
        return new Figure(root.getWidth(), root.getHeight(), nodes, arrows);
    }
}

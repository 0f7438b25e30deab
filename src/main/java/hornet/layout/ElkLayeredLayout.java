package hornet.layout;

import static org.eclipse.elk.core.options.NodeLabelPlacement.H_CENTER;
import static org.eclipse.elk.core.options.NodeLabelPlacement.H_RIGHT;
import static org.eclipse.elk.core.options.NodeLabelPlacement.OUTSIDE;
import static org.eclipse.elk.core.options.NodeLabelPlacement.V_BOTTOM;
import static org.eclipse.elk.core.options.NodeLabelPlacement.V_CENTER;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** The layered algorithm of the Eclipse Layout Kernel, which nothing else names. */
final class ElkLayeredLayout {
  private ElkLayeredLayout() {}

  static GraphLayout layOut(UnplacedGraph graph, GraphLayout.Direction direction, double gap) {
    LayoutMetaDataService.getInstance(); // registers how to copy the options' default values
    ElkNode root = root(direction, gap);
    List<ElkNode> nodes = new ArrayList<>();
    for (UnplacedGraph.Node node : graph.nodes()) {
      ElkNode added = ElkGraphUtil.createNode(root);
      added.setDimensions(node.body().width(), node.body().height());
      added.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, captionSide(direction));
      label(added, node.caption());
      nodes.add(added);
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (UnplacedGraph.Edge edge : graph.edges()) {
      ElkEdge added = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
      label(added, edge.label());
      edges.add(added);
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return new GraphLayout(
        new Size(root.getWidth(), root.getHeight()),
        nodes.stream().map(ElkLayeredLayout::placed).toList(),
        edges.stream().map(ElkLayeredLayout::placed).toList());
  }

  private static ElkNode root(GraphLayout.Direction direction, double gap) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.valueOf(direction.name()));
    root.setProperty(LayeredOptions.RANDOM_SEED, 1);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    root.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, gap);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap * 1.2);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, gap);
    root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, gap);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, gap * 0.7);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, gap * 0.7);
    root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, gap / 10);
    root.setProperty(LayeredOptions.SPACING_LABEL_NODE, gap / 6);
    return root;
  }

  private static EnumSet<NodeLabelPlacement> captionSide(GraphLayout.Direction direction) {
    return direction == GraphLayout.Direction.RIGHT
        ? EnumSet.of(OUTSIDE, H_CENTER, V_BOTTOM)
        : EnumSet.of(OUTSIDE, H_RIGHT, V_CENTER);
  }

  private static void label(ElkGraphElement element, Size size) {
    if (!size.isEmpty()) {
      // ELK passes over a label without text, though it only reads the size.
      ElkGraphUtil.createLabel("?", element).setDimensions(size.width(), size.height());
    }
  }

  private static GraphLayout.Node placed(ElkNode node) {
    BoundingBox body = box(node, new Point(0, 0));
    return new GraphLayout.Node(body, labelOf(node, new Point(body.x(), body.y())));
  }

  private static GraphLayout.Edge placed(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> route = new ArrayList<>();
    route.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> route.add(new Point(bend.getX(), bend.getY())));
    route.add(new Point(section.getEndX(), section.getEndY()));
    return new GraphLayout.Edge(route, labelOf(edge, new Point(0, 0)));
  }

  private static BoundingBox labelOf(ElkGraphElement element, Point origin) {
    return element.getLabels().isEmpty()
        ? new BoundingBox(origin.x(), origin.y(), 0, 0)
        : box(element.getLabels().get(0), origin);
  }

  private static BoundingBox box(ElkShape shape, Point origin) {
    return new BoundingBox(
        origin.x() + shape.getX(), origin.y() + shape.getY(), shape.getWidth(), shape.getHeight());
  }
}

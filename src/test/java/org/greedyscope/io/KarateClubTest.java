package org.greedyscope.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Links;
import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class KarateClubTest {
    @Test
    void theSampleIsZacharysGraphAsJGraphTHasIt() {
        Graph<String, DefaultEdge> zachary =
                new SimpleGraph<>(SupplierUtil.createStringSupplier(1), DefaultEdge::new, false);
        new NamedGraphGenerator<String, DefaultEdge>().generateZacharyKarateClubGraph(zachary);

        Instance club = Sample.named("karate-club").read().instance();
        Links links = club.links();
        assertEquals(
                zachary.vertexSet(),
                IntStream.range(0, club.size()).mapToObj(club.elements()::name).collect(Collectors.toSet()));
        assertEquals(
                zachary.edgeSet().stream()
                        .map(edge -> Set.of(zachary.getEdgeSource(edge), zachary.getEdgeTarget(edge)))
                        .collect(Collectors.toSet()),
                IntStream.range(0, links.size())
                        .mapToObj(i -> Set.of(
                                club.elements().name(links.from(i)),
                                club.elements().name(links.to(i))))
                        .collect(Collectors.toSet()));
        assertEquals(
                78, IntStream.range(0, links.size()).mapToDouble(links::weight).sum());
    }
}

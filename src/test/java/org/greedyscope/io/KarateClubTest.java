package org.greedyscope.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Links;
import org.jgrapht.Graph;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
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
        Graph<String, DefaultEdge> sample = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, club.size()).mapToObj(club.elements()::name).forEach(sample::addVertex);
        for (int i = 0; i < links.size(); i++) {
            sample.addEdge(club.elements().name(links.from(i)), club.elements().name(links.to(i)));
            assertEquals(1, links.weight(i));
        }
        // JGraphT numbers the members in an order of its own. In Zachary's, the two leaders are 1 and 34.
        assertTrue(new VF2GraphIsomorphismInspector<>(zachary, sample).isomorphismExists());
        assertEquals(16, sample.degreeOf("1"));
        assertEquals(17, sample.degreeOf("34"));
    }
}

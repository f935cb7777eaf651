package org.greedyscope.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs a command line in this process. In its words, ~ stands for a temporary folder. */
abstract class CommandFixture {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String CASES = "src/test/resources/cases/";

    @TempDir
    Path folder;

    record Result(int code, String out, String err) {}

    static Result execute(Commands.Window window, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Commands.execute(window, out, err, arguments);
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    String[] words(String line) {
        return Stream.of(line.split(" +"))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
    }

    Result execute(String line) {
        return execute((file, options, settings) -> fail("a command opened the window"), words(line));
    }

    /** The standard output of a command that must succeed. */
    String output(String line) {
        Result result = execute(line);
        assertEquals(0, result.code(), result.err());
        return result.out();
    }

    JsonNode json(String line) throws IOException {
        return JSON.readTree(output(line + " --json"));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    static List<JsonNode> list(JsonNode array) {
        List<JsonNode> members = new ArrayList<>();
        array.forEach(members::add);
        return members;
    }

    /** The value of one key in each member of an array. */
    static List<JsonNode> column(JsonNode array, String key) {
        return list(array).stream().map(member -> member.required(key)).toList();
    }
}

package org.mcdata.console.bench.faults;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.nms.NmsPaths;

/**
 * A call whose document is small, and asks for too much.
 *
 * @param limit what its refusal must name, so that one for another fault does not count
 * @param json with single quotation marks
 */
record GreedyCall(String name, String limit, String path, String json) {
  static List<Excess> by(Caller dispatcher, String user) {
    String account = NmsPaths.account(BenchSite.toUser(user).id());
    String actions = "/api/v1/alarms/" + UUID.randomUUID() + "/actions";
    String preview = FieldDocuments.GROUPS_PATH + "/preview";
    String corners =
        IntStream.rangeClosed(0, 200)
            .mapToObj(number -> number % 90 + " " + number / 2)
            .collect(Collectors.joining(" "));
    return Stream.of(
            new GreedyCall(
                "JSON of 60,000 levels", "", "/api/v1/zones", "{'area':" + "[".repeat(60_000)),
            new GreedyCall(
                "A note over 1,000 characters",
                "1000",
                actions,
                "{'kind':'note','text':'" + "x".repeat(1_001) + "'}"),
            new GreedyCall(
                "Parking for 13 hours", "12 hours", actions, "{'kind':'park','duration':'PT13H'}"),
            new GreedyCall(
                "Criteria of 17 conditions",
                "16",
                preview,
                "{'criteria':'" + "status=a,".repeat(16) + "status=a'}"),
            new GreedyCall(
                "Criteria over 10,000 characters",
                "10000",
                preview,
                "{'criteria':'status=" + "a|".repeat(5_000) + "a'}"),
            new GreedyCall(
                "Criteria with 201 corners",
                "200",
                preview,
                "{'criteria':'polygon=" + corners + "'}"),
            new GreedyCall(
                "Tracks of 25 hours",
                "24 hours",
                "/api/v1/tracks",
                "{'from':'2020-01-01T00:00:00Z','until':'2020-01-02T01:00:00Z'}"),
            new GreedyCall(
                "A folder's name over 100 characters",
                "100",
                account + "/folders",
                "{'name':'" + "x".repeat(101) + "'}"),
            new GreedyCall(
                "A call on 201 objects",
                "200",
                account + "/objects/operations/bulkDelete",
                "{'objects':[" + "'1',".repeat(200) + "'1']}"),
            new GreedyCall(
                "A search over 1,000 characters",
                "1000",
                account + "/objects/operations/search",
                "{'selectionCriteria':{'filter':{'text':'" + "x".repeat(1_001) + "'}}}"))
        .map(call -> new Excess(call.name, Set.of(400), () -> call.statusFor(dispatcher)))
        .toList();
  }

  private int statusFor(Caller caller) {
    WebClient.Answer answer = caller.post(path, new RawValue(json.replace('\'', '"'))).answer();
    return answer.body().contains(limit) ? answer.status() : Wire.NO_ANSWER;
  }
}

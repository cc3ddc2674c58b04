package org.mcdata.engine.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.mcdata.engine.net.http.EventSocket;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpTransfer;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.EventFrame;

/** An HTTP call with no socket, which keeps its answer and its events for the test. */
public final class WebCall implements HttpCall, EventSocket {
  public final List<EventFrame> frames = new ArrayList<>();

  /** 0 until it is answered. */
  public int status;

  public String location;

  public final WebTransfer transfer = new WebTransfer();

  private final String method;
  private final String target;
  private final Map<String, String> form = new HashMap<>();
  private final Map<String, String> headers = new HashMap<>();
  private InetAddress source = InetAddress.getLoopbackAddress();
  private String body = "";
  private String json;
  private boolean open = true;

  public WebCall(String method, String target) {
    this.method = method;
    this.target = target;
  }

  public static WebCall token(String name, String password) {
    WebCall call = new WebCall("POST", "/idms/token");
    call.form.putAll(Map.of("grant_type", "password", "username", name, "password", password));
    return call;
  }

  public WebCall field(String name, String value) {
    form.put(name, value);
    return this;
  }

  public WebCall header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  /** The status, by whichever way it was answered. */
  public int outcome() {
    return status == 0 ? transfer.status : status;
  }

  /** What was sent as a file. */
  public String text() {
    return transfer.download.read(0, Integer.MAX_VALUE).join().asUtf8();
  }

  public WebCall bearing(String token) {
    headers.put("Authorization", "Bearer " + token);
    return this;
  }

  /** Text is taken as JSON as it stands. */
  public WebCall carrying(Object document) {
    body = document instanceof String text ? text : Json.write(document);
    return this;
  }

  @Override
  public <T> T body(Class<T> type) {
    return Json.read(body, type);
  }

  public WebCall from(InetAddress address) {
    source = address;
    return this;
  }

  public <T> T as(Class<T> type) {
    assertThat(status).as(json).isEqualTo(200);
    return Json.read(json, type);
  }

  public String json() {
    return json;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public String path() {
    return target.split("\\?")[0];
  }

  @Override
  public Optional<String> query(String name) {
    return Pattern.compile("[?&]" + name + "=([^&]*)")
        .matcher(target)
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  @Override
  public Optional<String> form(String name) {
    return Optional.ofNullable(form.get(name));
  }

  @Override
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  @Override
  public InetAddress source() {
    return source;
  }

  @Override
  public void respond(int code, Object document) {
    status = code;
    json = Json.write(document);
  }

  @Override
  public void created(String url, Object document) {
    location = url;
    respond(201, document);
  }

  @Override
  public HttpTransfer transfer(Executor owner) {
    return transfer;
  }

  @Override
  public EventSocket upgrade() {
    status = 101;
    return this;
  }

  @Override
  public void send(Object document) {
    if (open) {
      frames.add(Json.read(Json.write(document), EventFrame.class));
    }
  }

  @Override
  public void close() {
    open = false;
  }

  @Override
  public boolean isOpen() {
    return open;
  }
}

package org.mcdata.engine.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;

class ProviderTokenTest {
  private final AtomicInteger fetches = new AtomicInteger();
  private final HttpServer provider = new HttpServer(this::answer);
  private final String issuer =
      "http://127.0.0.1:" + provider.listen(new InetSocketAddress("127.0.0.1", 0));
  private final Room room =
      new Room(
          new TestSite()
              .service("'openIdIssuer': '" + issuer + "'")
              .user("control", "'openIdName': 'c1@fire'"));
  private volatile ECKey key = newKey("first");
  private volatile boolean away;

  @AfterEach
  void stop() {
    provider.close();
  }

  @Test
  void aRadioRegistersAndIsAuthorisedByTheProvidersTokenUntilItExpires() throws Exception {
    Radio radio = room.connect("control");
    assertThat(radio.post(radio.registration(3600)).join().headers().all("WWW-Authenticate"))
        .contains("Bearer realm=\"fire.example\", authz_server=\"" + issuer + '"');
    String token = signed(claims(), key);

    assertThat(register(radio, token).headers().seconds("Expires")).hasValue(600);
    assertThat(radio.authorise(token).status()).isEqualTo(200);
    assertThat(radio.affiliate("ops").status()).isEqualTo(200);
    room.pass(Duration.ofSeconds(610));

    assertThat(
            radio
                .post(radio.message(Radio.text(TestSite.toUser("engine"), "Late")))
                .join()
                .status())
        .isEqualTo(407);
    assertThat(register(radio, token).headers().all("WWW-Authenticate"))
        .anyMatch(challenge -> challenge.endsWith("error=\"invalid_token\""));
  }

  @Test
  void aTokenDoesNotRegisterOnUdpOrForAnotherUserOrInPlaceOfADigest() throws Exception {
    String token = signed(claims(), key);

    assertThat(register(room.overUdp("control"), token).status()).isEqualTo(401);
    assertThat(register(room.connect("engine"), token).status()).isEqualTo(403);
    assertThat(register(room.connect("control"), room.tokenOf("control")).status()).isEqualTo(401);
  }

  @Test
  void aTokenThatIsNotForThisServerOrNotTheProvidersIsRefused() throws Exception {
    SignedJWT byPublicKey =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("first").build(), claims().build());
    byPublicKey.sign(new MACSigner(key.toPublicJWK().toJSONString()));

    assertThat(
            List.of(
                signed(claims().audience("payroll"), key),
                signed(claims().issuer("https://other.example"), key),
                signed(claims().expirationTime(Date.from(room.now().minusSeconds(1))), key),
                signed(claims().expirationTime(null), key),
                signed(claims().claim("preferred_username", "admin"), key),
                signed(claims(), newKey("first")),
                new PlainJWT(claims().build()).serialize(),
                byPublicKey.serialize(),
                "a.b.c"))
        .map(this::statusWith)
        .containsOnly(401);
    assertThat(fetches).hasValue(1);
  }

  @Test
  void aRotatedKeyIsFetchedAndTheLastKeysServeThroughAnOutage() throws Exception {
    ECKey old = key;
    assertThat(statusWith(signed(claims(), old))).isEqualTo(200);
    key = newKey("second");
    room.pass(ProviderKeys.PAUSE);

    assertThat(statusWith(signed(claims(), key))).isEqualTo(200);
    assertThat(statusWith(signed(claims(), old))).isEqualTo(401);
    away = true;
    room.pass(ProviderKeys.FRESH);

    assertThat(statusWith(signed(claims(), key))).isEqualTo(200);
    assertThat(statusWith(signed(claims(), newKey("third")))).isEqualTo(503);
  }

  @Test
  void takingTheNameAwaySignsTheUserOutButNotTheirRadioWithAPassword() throws Exception {
    String token = signed(claims(), key);
    Radio console = room.connect("control");
    register(console, token);
    Radio portable = room.radio("control");

    room.configure(SiteChange.Edit.put(room.entry("control").with("openIdName", null)));

    assertThat(List.of(console.isClosed(), portable.isClosed(), statusWith(token)))
        .containsExactly(true, false, 401);
  }

  @Test
  void aTokenTooManyIsToldToWait() {
    List<Integer> statuses =
        room.callAtOnce(
            ProviderTokens.MAX_WAITING + 1,
            () -> new WebCall("GET", "/api/v1/alarms").bearing("a.b.c"));

    assertThat(statuses.subList(0, ProviderTokens.MAX_WAITING)).containsOnly(401);
    assertThat(statuses).endsWith(503);
  }

  private void answer(HttpCall call) {
    if (call.path().equals("/keys")) {
      fetches.incrementAndGet();
      call.respond(200, new JWKSet(key).toJSONObject());
    } else {
      call.respond(away ? 503 : 200, Map.of("issuer", issuer, "jwks_uri", issuer + "/keys"));
    }
  }

  private JWTClaimsSet.Builder claims() {
    return new JWTClaimsSet.Builder()
        .issuer(issuer)
        .audience("mcdata")
        .claim("preferred_username", "c1@fire")
        .expirationTime(Date.from(room.now().plusSeconds(600)));
  }

  private int statusWith(String token) {
    return room.call(new WebCall("GET", "/api/v1/alarms").bearing(token)).status;
  }

  private static SipResponse register(Radio radio, String token) {
    return radio
        .post(radio.registration(3600, Service.values()).with("Authorization", "Bearer " + token))
        .join();
  }

  private static String signed(JWTClaimsSet.Builder claims, ECKey with) throws JOSEException {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(with.getKeyID()).build(),
            claims.build());
    token.sign(new ECDSASigner(with));
    return token.serialize();
  }

  private static ECKey newKey(String id) {
    try {
      return new ECKeyGenerator(Curve.P_256).keyID(id).generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }
}

package dev.sconce.formats.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentPolicyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          font-src *                       | img-src   | https://a.example/x.png      | false
          font-src *                       | img-src   | data:image/png;base64,AA     | true
          img-src *                        | img-src   | //a.example/x.png            | true
          img-src *                        | img-src   | data:image/png;base64,AA     | false
          img-src https:                   | img-src   | http://a.example/x.png       | false
          img-src http://A.example         | img-src   | https://a.example?x          | true
          img-src a.example                | img-src   | https://a.example:8443/x.png | false
          img-src a.example:*              | img-src   | https://a.example:8443/x.png | true
          img-src https://*.a.example      | img-src   | https://b.a.example/x.png    | true
          img-src https://*.a.example      | img-src   | https://a.example/x.png      | false
          img-src https://a.example/b/     | img-src   | https://a.example/b/x.png    | true
          img-src https://a.example/b      | img-src   | https://a.example/b/x.png    | false
          default-src https://a.example    | media-src | https://a.example/x.mp4      | true
          default-src https://a.example    | img-src   | https://a.example/x.png      | false
          child-src https://a.example      | frame-src | https://a.example/           | true
          """)
  void aUrlIsAllowedByTheSourcesOfItsDirective(
      String own, String directive, String url, boolean allowed) {
    ContentPolicy policy = ContentPolicy.STRICT.with(own);
    assertThat(policy.allows(directive, url)).isEqualTo(allowed);
    assertThat(policy.allowing(directive, url).allows(directive, url)).isTrue();
  }
}

package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A certificate chain and its private key, in PEM files. */
public record Pem(Path certificate, Path key) {

  /** Reads both, or throws a {@link FaultException}. */
  public SSLContext context() throws IOException {
    Certificate[] chain = chain();
    List<String> keys = blocks(key, "PRIVATE KEY");
    if (keys.isEmpty()) {
      throw new FaultException(
          FaultCode.TLS,
          key + " holds no unencrypted PKCS #8 key.",
          "Convert it: openssl pkcs8 -topk8 -nocrypt -in " + key);
    }
    try {
      char[] noPassword = {};
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, noPassword);
      store.setKeyEntry("site", keyOf(chain[0].getPublicKey(), keys.get(0)), noPassword, chain);
      KeyManagerFactory managers =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      managers.init(store, noPassword);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(managers.getKeyManagers(), null, null);
      return context;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new FaultException(
          FaultCode.TLS,
          "%s is not the key of the first certificate in %s.".formatted(key, certificate),
          "Give the pair that was issued together.");
    }
  }

  private Certificate[] chain() throws IOException {

    List<Certificate> chain = new ArrayList<>();
    try {
      for (String block : blocks(certificate, "CERTIFICATE")) {
        chain.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(
                    new ByteArrayInputStream(Base64.getMimeDecoder().decode(block))));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      chain.clear(); // A chain with a damaged link is of no more use than none.
    }
    if (chain.isEmpty()) {
      throw new FaultException(
          FaultCode.TLS, certificate + " holds no certificate in PEM.", "Give the full chain.");
    }
    return chain.toArray(Certificate[]::new);
  }

  /** With another certificate's key, the server would start and then fail every handshake. */
  private static PrivateKey keyOf(PublicKey issued, String block) throws GeneralSecurityException {
    String kind = issued.getAlgorithm();
    PrivateKey key =
        KeyFactory.getInstance(kind)
            .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(block)));
    Signature signature =
        Signature.getInstance(
            switch (kind) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> kind;
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(issued);
    if (!signature.verify(signed)) {
      throw new GeneralSecurityException("The keys are no pair.");
    }
    return key;
  }

  private static List<String> blocks(Path file, String label) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new FaultException(
          FaultCode.TLS, file + " cannot be read.", "Check its path and its permissions.");
    }
    return Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END")
        .matcher(Files.readString(file, ISO_8859_1))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}

package org.analab.dsl.jupyter;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** Signs messages and checks them. By Jupyter's rule, an empty key turns both off. */
final class Signatures {
    private static final int REMEMBERED = 65_536;

    private final @Nullable Mac mac;
    private final Set<String> seen = new LinkedHashSet<>();

    Signatures(String scheme, String key) {
        String algorithm = scheme.replace("-", "").toUpperCase(Locale.ROOT);
        try {
            mac = key.isEmpty() ? null : Mac.getInstance(algorithm);
            if (mac != null) {
                mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), algorithm));
            }
        } catch (GeneralSecurityException e) {
            throw new AnalabException(
                    "The kernel cannot sign with " + Text.quote(scheme) + ".", "Let Jupyter use hmac-sha256.", e);
        }
    }

    synchronized byte[] of(List<byte[]> parts) {
        if (mac == null) {
            return new byte[0];
        }
        parts.forEach(mac::update);
        return HexFormat.of().formatHex(mac.doFinal()).getBytes(StandardCharsets.US_ASCII);
    }

    /** A message that comes a second time is refused too. */
    synchronized boolean accepts(byte[] signature, List<byte[]> parts) {
        if (mac == null) {
            return true;
        }
        if (seen.size() > REMEMBERED) {
            seen.remove(seen.iterator().next());
        }
        return MessageDigest.isEqual(of(parts), signature)
                && seen.add(new String(signature, StandardCharsets.US_ASCII));
    }
}

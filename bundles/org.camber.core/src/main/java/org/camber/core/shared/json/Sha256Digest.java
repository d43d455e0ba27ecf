package org.camber.core.shared.json;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest of numbers and text. */
public final class Sha256Digest {
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
    private final MessageDigest digest;

    public Sha256Digest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    public void add(double value) {
        digest.update(number.putDouble(0, value + 0.0).rewind());
    }

    /** Adds text with its length, so that where one text ends and the next begins is part of the digest. */
    public void add(String text) {
        add(text.length());
        digest.update(text.getBytes(StandardCharsets.UTF_8));
    }

    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

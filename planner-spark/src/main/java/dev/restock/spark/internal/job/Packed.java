package dev.restock.spark.internal.job;

import dev.restock.api.Values;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * A value in Java's serialised form. Everything that is shuffled, cached or collected travels so, because Kryo, which
 * many clusters use, cannot write records. Parts of a larger value can also stay packed until they are needed.
 */
public final class Packed<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;

    private Packed(byte[] bytes) {
        this.bytes = bytes;
    }

    public static <T> Packed<T> of(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Packer(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Packed<>(bytes.toByteArray());
    }

    /** Returns a new copy of the value. */
    @SuppressWarnings("unchecked") // the bytes are those of a T
    public T get() {
        try (ObjectInputStream in = new Unpacker(new ByteArrayInputStream(bytes))) {
            return (T) in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "A class of the job is missing. Give its jar to spark-submit with --jars.", e);
        }
    }

    private static final class Packer extends ObjectOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Values values ? PortableValues.of(values) : value;
        }
    }

    private static final class Unpacker extends ObjectInputStream {
        Unpacker(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object value) {
            return value instanceof PortableValues values ? values.restore() : value;
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException primitiveOrRestocksOwn) {
                return super.resolveClass(type);
            }
        }
    }
}

package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.base.InputException;
import org.cliquebench.util.HeapLimit;
import org.cliquebench.util.MessageFormatter;

/** A resizable array of ints. */
public final class IntList {
    private static final int MAX_CAPACITY = 2_000_000_000;

    /** The maximum capacity that skips the heap check, which would take longer than the resize. */
    private static final int UNCHECKED_CAPACITY = 1 << 16;

    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            growCapacity();
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    private void growCapacity() {
        if (size == MAX_CAPACITY) {
            throw new InputException("a sparse graph may have at most " + MAX_CAPACITY / 2 + " edges");
        }
        int length = (int) Math.min(MAX_CAPACITY, size + size / 2L);
        if (length > UNCHECKED_CAPACITY) {
            HeapLimit.requireHeapBytes(
                    ((long) size + length) * Integer.BYTES,
                    "storing more than " + MessageFormatter.formatCount(size / 2, "edge"));
        }
        values = Arrays.copyOf(values, length);
    }
}

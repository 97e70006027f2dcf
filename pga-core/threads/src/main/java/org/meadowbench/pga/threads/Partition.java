package org.meadowbench.pga.threads;

import java.util.function.IntUnaryOperator;
import org.meadowbench.pga.syntax.internal.Ints;

/** Blocks of the numbers below a size, which can be split in time proportional to the members that were marked. */
final class Partition {
    // Each block is a stretch of the members, with its marked ones first.
    private final int[] members;
    private final int[] places;
    private final int[] blocks;
    private final int[] starts;
    private final int[] ends;
    private final int[] marked;
    private final Ints touched = new Ints();
    private int count;

    /** One block for each key that occurs; keys are below {@code keys}. */
    Partition(int size, int keys, IntUnaryOperator key) {
        members = new int[size];
        places = new int[size];
        blocks = new int[size];
        starts = new int[size];
        ends = new int[size];
        marked = new int[size];
        int[] ofKey = new int[keys];
        for (int member = 0; member < size; member++) {
            ofKey[key.applyAsInt(member)]++;
        }
        int start = 0;
        for (int each = 0; each < keys; each++) {
            if (ofKey[each] > 0) {
                starts[count] = start;
                ends[count] = start;
                start += ofKey[each];
                ofKey[each] = count++;
            }
        }
        for (int member = 0; member < size; member++) {
            blocks[member] = ofKey[key.applyAsInt(member)];
            put(member, ends[blocks[member]]++);
        }
    }

    int count() {
        return count;
    }

    /** The block of each member; not a copy. */
    int[] blocks() {
        return blocks;
    }

    int size(int block) {
        return ends[block] - starts[block];
    }

    int member(int block, int index) {
        return members[starts[block] + index];
    }

    /** Marks a member that is not yet marked. */
    void mark(int member) {
        int block = blocks[member];
        if (marked[block] == 0) {
            touched.add(block);
        }
        int place = starts[block] + marked[block]++;
        put(members[place], places[member]);
        put(member, place);
    }

    /** Parts the marked members of each block from the others; the smaller part gets the next number. */
    void split() {
        while (!touched.isEmpty()) {
            int block = touched.removeLast();
            int middle = starts[block] + marked[block];
            boolean markedAreFewer = marked[block] <= size(block) / 2;
            marked[block] = 0;
            if (middle < ends[block]) {
                starts[count] = markedAreFewer ? starts[block] : middle;
                ends[count] = markedAreFewer ? middle : ends[block];
                (markedAreFewer ? starts : ends)[block] = middle;
                for (int place = starts[count]; place < ends[count]; place++) {
                    blocks[members[place]] = count;
                }
                count++;
            }
        }
    }

    private void put(int member, int place) {
        members[place] = member;
        places[member] = place;
    }
}

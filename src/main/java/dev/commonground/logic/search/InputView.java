package dev.commonground.logic.search;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.value.BadValue;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Translates between the values of a joint input that is no set, and those of one side's own declaration of it. */
final class InputView {
    final Attribute joint;

    /** For each joint value, the side's own value, or -1 if it has none. */
    private final int[] own;

    /** For an ordered type, by each of the side's cells and one past them: the first joint cell that is not below it. Else empty. */
    private final int[] firstJoint;

    private final IntBuckets joints;

    /** The side's value if the input is not given, or -1 if it is unknown then. */
    final int fallback;

    InputView(Attribute joint, Attribute side) {
        this.joint = joint;
        fallback = side.fallback().isEmpty() ? -1 : side.fallback().get(0).value();
        boolean isSame = !joint.isListed() && !side.isListed() && joint.domain().equals(side.domain());
        own = IntStream.range(0, joint.size())
                .map(value -> value == joint.absent()
                        ? fallback
                        : isSame ? value : find(side, joint.is(value).asFact().valueText()))
                .toArray();
        joints = IntBuckets.byKey(side.size() + 1, own.length, value -> own[value] < 0 ? side.size() : own[value]);
        firstJoint = joint.declaration().type().hasOrder() ? new int[side.size() + 1] : new int[0];
        for (int cell = firstJoint.length - 1; cell >= 0; cell--) {
            boolean isPresent = cell < side.absent() && joints.size(cell) > 0 && joints.get(cell, 0) != joint.absent();
            firstJoint[cell] =
                    cell == side.size() ? joint.absent() : isPresent ? joints.get(cell, 0) : firstJoint[cell + 1];
        }
    }

    private static int find(Attribute side, String text) {
        try {
            return side.isListed()
                    ? side.names().find(text)
                    : side.domain().locate(text).cell();
        } catch (BadValue lacking) {
            return -1;
        }
    }

    int ownValue(int jointValue) {
        return own[jointValue];
    }

    /** The joint values that the side can take. */
    Runs known() {
        Runs.Builder known = new Runs.Builder();
        IntStream.range(0, own.length).filter(value -> own[value] >= 0).forEach(value -> known.add(value, value + 1));
        return known.build();
    }

    /** The joint values that translate to some of the side's. Joint values that the side lacks may be included. */
    Runs jointValues(Runs values) {
        Runs.Builder found = new Runs.Builder();
        if (firstJoint.length == 0) {
            Arrays.stream(values.toArray())
                    .flatMap(value -> Arrays.stream(joints.all(value)))
                    .sorted()
                    .forEach(value -> found.add(value, value + 1));
        }
        if (firstJoint.length > 0) {
            for (int run = 0; run < values.count(); run++) {
                found.add(firstJoint[values.start(run)], firstJoint[values.end(run)]);
            }
            if (joint.isOptional() && values.contains(fallback)) {
                found.add(joint.absent(), joint.size());
            }
        }
        return found.build();
    }
}

package org.cliquebench.testing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.MethodTransform;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.NewPrimitiveArrayInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.HashSet;
import java.util.Set;

/**
 * Reloads the project's classes with instrumentation that counts their operations, independently of clocks and of their
 * own cost counters. A unit is a loop iteration, a lambda call, or eight entries of a new array. It is not thread-safe.
 */
public final class OperationCounter extends ClassLoader {
    private static final Set<String> CHECKS =
            Set.of("org/cliquebench/util/Deadline.checkExpired", "org/cliquebench/solver/Incumbent.isStopped");

    private static long operationCount;
    private static long lastCheck;
    private static long overrun;
    private static long limit = Long.MAX_VALUE;
    private static Runnable limitCallback = () -> {};

    public OperationCounter() {
        super(OperationCounter.class.getClassLoader());
    }

    /**
     * Resets the counters. {@code callback} runs at each cancellation check once the count reaches
     * {@code operationLimit}.
     */
    public static void resetCounters(long operationLimit, Runnable callback) {
        operationCount = 0;
        lastCheck = 0;
        overrun = 0;
        limit = operationLimit;
        limitCallback = callback;
    }

    public static long getOperationCount() {
        return operationCount;
    }

    /** Returns the maximum overrun of any possible limit, beyond a tolerance of 10% of that limit. */
    public static long getMaxOverrun() {
        return Math.max(overrun, computeOverrun(Math.min(lastCheck, limit)));
    }

    public static void countIteration() {
        operationCount++;
    }

    public static void countAllocation(int entries) {
        operationCount += entries / 8;
    }

    public static void recordCheck() {
        overrun = Math.max(overrun, computeOverrun(lastCheck));
        lastCheck = operationCount;
        if (operationCount >= limit) {
            limitCallback.run();
        }
    }

    private static long computeOverrun(long from) {
        return operationCount - from - from / 10;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("org.cliquebench.") || name.equals(OperationCounter.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] code = instrumentClass(in.readAllBytes());
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] instrumentClass(byte[] bytes) {
        ClassModel type = ClassFile.of().parse(bytes);
        return ClassFile.of().transformClass(type, (builder, element) -> {
            if (element instanceof MethodModel method) {
                String name = type.thisClass().asInternalName() + "."
                        + method.methodName().stringValue();
                builder.transformMethod(method, MethodTransform.transformingCode(new CountingTransform(name)));
            } else {
                builder.with(element);
            }
        });
    }

    private static final class CountingTransform implements CodeTransform {
        private final String method;
        private final Set<Label> earlierLabels = new HashSet<>();

        CountingTransform(String method) {
            this.method = method;
        }

        @Override
        public void atStart(CodeBuilder code) {
            if (CHECKS.contains(method)) {
                emitCall(code, "recordCheck", "()V");
            } else if (method.contains(".lambda$")) {
                emitCall(code, "countIteration", "()V");
            }
        }

        @Override
        public void accept(CodeBuilder code, CodeElement element) {
            switch (element) {
                case LabelTarget target -> earlierLabels.add(target.label());
                case BranchInstruction branch
                when earlierLabels.contains(branch.target()) -> emitCall(code, "countIteration", "()V");
                case NewPrimitiveArrayInstruction _ -> emitCall(code.dup(), "countAllocation", "(I)V");
                default -> {}
            }
            code.with(element);
        }

        private static void emitCall(CodeBuilder code, String name, String descriptor) {
            code.invokestatic(
                    ClassDesc.of(OperationCounter.class.getName()), name, MethodTypeDesc.ofDescriptor(descriptor));
        }
    }
}

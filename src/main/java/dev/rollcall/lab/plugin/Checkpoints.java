package dev.rollcall.lab.plugin;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a plug-in's code stoppable, by a call of {@link Watchdog#checkpoint} at the start of each method and before each
 * jump that may lead back. No loop or recursion gets around those. Catching what the call throws is no way out either,
 * since it throws every time, and the jump that would repeat a {@code try} lies outside it.
 */
final class Checkpoints extends MethodVisitor {
    /** Where a class file has its major version. */
    private static final int VERSION_OFFSET = 6;

    private final Label start = new Label();
    private final Set<Label> passed = new HashSet<>();
    private boolean hasLine;

    private Checkpoints(MethodVisitor writer) {
        super(Opcodes.ASM9, writer);
    }

    static byte[] putInto(byte[] classFile) {
        // ASM refuses a version that came out after it, though little changes. Whether Java can run it is Java's to
        // say.
        short version = ByteBuffer.wrap(classFile).getShort(VERSION_OFFSET);
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(withVersion(classFile.clone(), (short) Math.min(version, Opcodes.V25)))
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access,
                                    String name,
                                    String type,
                                    @Nullable String generic,
                                    String @Nullable [] thrown) {
                                return new Checkpoints(super.visitMethod(access, name, type, generic, thrown));
                            }
                        },
                        0);
        return withVersion(writer.toByteArray(), version);
    }

    private static byte[] withVersion(byte[] classFile, short version) {
        return ByteBuffer.wrap(classFile).putShort(VERSION_OFFSET, version).array();
    }

    @Override
    public void visitCode() {
        super.visitCode();
        visitLabel(start);
        checkpoint();
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
    }

    /** A stack that is seen at the first checkpoint shows the method's first line. */
    @Override
    public void visitLineNumber(int line, Label from) {
        super.visitLineNumber(line, hasLine ? from : start);
        hasLine = true;
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (passed.contains(target)) {
            checkpoint();
        }
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
        checkpoint();
        super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
        checkpoint();
        super.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    /** It takes and leaves nothing on the stack, so the method's frames stay right. */
    private void checkpoint() {
        visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Watchdog.class), "checkpoint", "()V", false);
    }
}

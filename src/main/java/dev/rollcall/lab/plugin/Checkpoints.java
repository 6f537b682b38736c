package dev.rollcall.lab.plugin;

import java.nio.ByteBuffer;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Makes a plug-in's code stoppable, by a call of {@link Watchdog#checkpoint} at the start of each method and before each
 * jump that may lead back. No loop or recursion gets around those. Catching what the call throws is no way out either,
 * since it throws every time, and the jump that would repeat a {@code try} lies outside it.
 */
final class Checkpoints {
    /** Where a class file has its major version. */
    private static final int VERSION_OFFSET = 6;

    private Checkpoints() {}

    static byte[] putInto(byte[] classFile) {
        // ASM refuses a version that came out after it, though little changes. Whether Java can run it is Java's to
        // say.
        ByteBuffer readable = ByteBuffer.wrap(classFile.clone());
        short version = readable.getShort(VERSION_OFFSET);
        ClassNode type = new ClassNode();
        new ClassReader(readable.putShort(VERSION_OFFSET, (short) Math.min(version, Opcodes.V25))
                        .array())
                .accept(type, 0);
        type.methods.stream()
                .map(method -> method.instructions)
                .filter(code -> code.size() > 0)
                .forEach(Checkpoints::putInto);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return ByteBuffer.wrap(writer.toByteArray())
                .putShort(VERSION_OFFSET, version)
                .array();
    }

    private static void putInto(InsnList code) {
        List<AbstractInsnNode> steps = List.of(code.toArray());
        steps.stream()
                .filter(step -> mayLeadBack(step, code))
                .toList()
                .forEach(step -> code.insertBefore(step, checkpoint()));
        LabelNode start = new LabelNode();
        code.insert(checkpoint());
        code.insert(start);
        // A stack that is seen at this checkpoint shows the method's first line.
        steps.stream()
                .filter(LineNumberNode.class::isInstance)
                .findFirst()
                .ifPresent(line -> ((LineNumberNode) line).start = start);
    }

    private static boolean mayLeadBack(AbstractInsnNode step, InsnList code) {
        return step instanceof JumpInsnNode jump
                ? code.indexOf(jump.label) < code.indexOf(jump)
                : step.getOpcode() == Opcodes.TABLESWITCH || step.getOpcode() == Opcodes.LOOKUPSWITCH;
    }

    /** It takes and leaves nothing on the stack, so the method's frames stay right. */
    private static MethodInsnNode checkpoint() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(Watchdog.class), "checkpoint", "()V");
    }
}

using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace Units.Reflection;

/// <summary>Reads a compiled body for the methods, constructors and fields that it uses.</summary>
internal static class MethodBodies
{
    private const byte TwoByteMark = 0xFE;

    private static readonly Dictionary<short, OperandType> OperandTypes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>The members. There are none for a method that was made at run time.</summary>
    public static IEnumerable<MemberInfo> MembersUsedBy(MethodInfo method)
    {
        if (method.DeclaringType is not { Assembly.IsDynamic: false } owner
            || method.GetMethodBody()?.GetILAsByteArray() is not { } il)
        {
            yield break;
        }

        for (var position = 0; position < il.Length;)
        {
            var isLong = il[position] == TwoByteMark;
            var operand = OperandTypes[isLong ? BinaryPrimitives.ReadInt16BigEndian(il.AsSpan(position)) : il[position]];
            position += isLong ? 2 : 1;
            if (operand is OperandType.InlineMethod or OperandType.InlineField)
            {
                var token = ReadInt32(il, position);
                yield return method.Module.ResolveMember(token, owner.GetGenericArguments(), method.GetGenericArguments())!;
            }

            position += SizeOf(operand, il, position);
        }
    }

    private static int ReadInt32(byte[] il, int position) => BinaryPrimitives.ReadInt32LittleEndian(il.AsSpan(position));

    private static int SizeOf(OperandType operand, byte[] il, int position) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,

        // A count, and then a target for each case.
        OperandType.InlineSwitch => 4 + (4 * ReadInt32(il, position)),
        _ => 4,
    };
}

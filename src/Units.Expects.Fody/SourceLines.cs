using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Units.Weaving;

/// <summary>Finds and extends the source lines of a method.</summary>
internal static class SourceLines
{
    /// <summary>The method's first line. That of an async method or an iterator is in its state machine.</summary>
    public static SequencePoint? First(MethodDefinition method) =>
        Visible(method).FirstOrDefault() ?? StateMachineBodies(method).SelectMany(Visible).FirstOrDefault();

    /// <summary>Gives woven code the first and the last line, so that an error there has one in its stack trace.</summary>
    public static void Extend(MethodDefinition method, Instruction entry, Instruction? exit)
    {
        var debug = method.DebugInformation;
        if (debug.Scope is { } scope)
        {
            scope.Start = new(entry);
        }

        var lines = Visible(method).OrderBy(line => line.StartLine).ToList();
        if (lines.Count == 0)
        {
            return;
        }

        debug.SequencePoints.Insert(0, Copy(lines[0], entry));
        if (exit is not null)
        {
            debug.SequencePoints.Add(Copy(lines[^1], exit));
        }
    }

    private static IEnumerable<SequencePoint> Visible(MethodDefinition method) =>
        method.HasBody ? method.DebugInformation.SequencePoints.Where(point => !point.IsHidden) : [];

    private static IEnumerable<MethodDefinition> StateMachineBodies(MethodDefinition method) => method.CustomAttributes
        .Where(attribute => attribute.AttributeType.Name.EndsWith("StateMachineAttribute", StringComparison.Ordinal))
        .SelectMany(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve().Methods)
        .Where(member => member.Name == "MoveNext");

    private static SequencePoint Copy(SequencePoint line, Instruction to) => new(to, line.Document)
    {
        StartLine = line.StartLine,
        StartColumn = line.StartColumn,
        EndLine = line.EndLine,
        EndColumn = line.EndColumn,
    };
}

using System.Text;
using Microsoft.CodeAnalysis;
using Units.Declarations;
using static Units.Generation.GeneratedFile;

namespace Units.Generation;

/// <summary>Writes an overload's body: check the arguments, strip them, call the method, and check its results.</summary>
internal sealed class BodyWriter(
    IMethodSymbol method, Declaration declaration, ContractWriter contract, SemanticModel semantics)
{
    private const string State = "__state";
    private const string Result = "__result";
    private const string CheckedResult = "__resultChecked";

    private readonly StringBuilder _text = new();
    private readonly ValueWriter _values = new(GridsOf(declaration).Select(slot => LocalOf(method.Parameters[slot.Position])));

    public string Write(string callee)
    {
        var call = $"{callee}({string.Join(", ", method.Parameters.Select(Argument))})";
        WriteInputChecks();
        if (declaration.HasOnlyScalars)
        {
            WriteSimpleCall(call);
        }
        else
        {
            WriteGeneralCall(call);
        }

        return _text.ToString();
    }

    /// <summary>
    /// The body of the method that checks a constructor's arguments, since that must call the original first.
    /// </summary>
    /// <param name="first">The declared parameter whose plain value is returned.</param>
    /// <param name="others">The other declared parameters, each with the out parameter that takes its plain value.</param>
    public string WriteChecksAlone(IParameterSymbol first, IEnumerable<(IParameterSymbol Parameter, string Out)> others)
    {
        WriteInputChecks();
        foreach (var (parameter, target) in others)
        {
            Line($"{target} = {Argument(parameter)};");
        }

        Line($"return {Argument(first)};");
        return _text.ToString();
    }

    /// <summary>What the overload passes on for a parameter that has no unit.</summary>
    public static string PassedOn(IParameterSymbol parameter) => Modifier(parameter.RefKind) + CSharpText.Name(parameter);

    private static IEnumerable<Slot> GridsOf(Declaration declaration) =>
        declaration.Inputs.Where(slot => slot.Plan.Shape.IsGrid);

    /// <summary>The local that holds a parameter's checked value or, for an out parameter, its plain one.</summary>
    private static string LocalOf(IParameterSymbol parameter) => $"__{parameter.Ordinal}";

    private static string Modifier(RefKind kind) => kind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        _ => "in ",
    };

    private void WriteInputChecks()
    {
        Line($"{Runtime}CallState {State} = default;");
        WriteScalarChecks();
        if (declaration.HasOnlyScalars)
        {
            return;
        }

        foreach (var slot in declaration.Inputs.Where(slot => !slot.IsScalar))
        {
            var parameter = ParameterOf(slot);
            var check = contract.AddCheck(slot, parameter);
            Line($"var {LocalOf(parameter)} = {check}({CSharpText.Name(parameter)}, ref {State});");
        }

        Line($"{State}.ThrowIfFailed();");
        if (GridsOf(declaration).Any())
        {
            var grids = GridsOf(declaration).Select(slot => $"({CSharpText.Literal(slot.Name)}, {LocalOf(ParameterOf(slot))})");
            Line($"{ValueWriter.GridHelpers}RequireLinedUp({string.Join(", ", grids)});");
        }
    }

    /// <summary>The same code as the weaver writes: all are tried by their factors before any is checked in full.</summary>
    private void WriteScalarChecks()
    {
        List<Scalar> scalars = [.. declaration.Inputs.Where(slot => slot.IsScalar).Select(ScalarOf)];
        if (scalars.Count == 0)
        {
            return;
        }

        var misses = scalars.Select(each => $"!{each.Rule}.{each.QuickConversion}({each.Value}, out double {each.Number})");
        Line($"if ({string.Join(" || ", misses)})");
        Line("{");
        scalars.ForEach(each => Line($"    global::Units.Magnitude {each.Number}Copy = {each.Value};"));
        scalars.ForEach(each => Line($"    {each.Number} = {each.Rule}.Convert(in {each.Number}Copy, ref {State});"));
        if (declaration.HasOnlyScalars)
        {
            Line($"    {State}.ThrowIfFailed();");
        }

        Line("}");
    }

    private Scalar ScalarOf(Slot slot) =>
        new(contract.AddRule(slot), slot.QuickConversion, CSharpText.Name(ParameterOf(slot)), LocalOf(ParameterOf(slot)));

    private void WriteSimpleCall(string call)
    {
        var result = declaration.At(Signature.ResultPosition);
        WriteLastCall(result is null ? call : $"{contract.AddRule(result)}.Return({call})");
    }

    private void WriteGeneralCall(string call)
    {
        if (!declaration.Outputs.Any())
        {
            WriteLastCall(call);
            return;
        }

        Line(method.ReturnsVoid ? $"{call};" : $"var {Result} = {call};");
        foreach (var slot in declaration.Outputs)
        {
            WriteOutputCheck(slot);
        }

        Line($"{State}.ThrowIfFailed();");
        if (!method.ReturnsVoid)
        {
            var isResultDeclared = declaration.At(Signature.ResultPosition) is not null;
            Line($"return {(isResultDeclared ? CheckedResult : Result)};");
        }
    }

    private void WriteOutputCheck(Slot slot)
    {
        var parameter = slot.Position == Signature.ResultPosition ? null : ParameterOf(slot);
        var (source, target) = parameter is null
            ? (Result, $"var {CheckedResult}")
            : (LocalOf(parameter), CSharpText.Name(parameter));
        Line($"{target} = {contract.AddCheck(slot, parameter)}({_values.Lift(slot.Plan, source)}, ref {State});");
    }

    private void WriteLastCall(string call) => Line(method.ReturnsVoid ? $"{call};" : $"return {call};");

    /// <summary>What the overload passes to the method for one of its parameters.</summary>
    private string Argument(IParameterSymbol parameter)
    {
        var name = CSharpText.Name(parameter);
        if (declaration.At(parameter.Ordinal) is not { Plan: var plan } slot)
        {
            return PassedOn(parameter);
        }

        var local = LocalOf(parameter);
        var type = QuantityTypes.PlainOf(plan);
        if (slot.IsScalar)
        {
            return $"({type}){local}";
        }

        if (parameter.RefKind == RefKind.Out)
        {
            return $"out {type} {local}";
        }

        if (QuantityTypes.IsParamsSeries(parameter, plan))
        {
            return $"({type}){Runtime}PlainNumbers.ArrayOf({local})";
        }

        if (QuantityTypes.IsMadeNullable(parameter, plan))
        {
            var given = _values.Strip(plan, $"{name}.Value", $"{local}.Value");
            return $"{local}.HasValue ? {given} : {CSharpText.DefaultOf(parameter)}";
        }

        var isOnlyRead = plan.Shape.Kind == ShapeKind.Array && ArrayUse.IsOnlyRead(parameter, semantics);
        return _values.Strip(plan, name, local, isOnlyRead);
    }

    private IParameterSymbol ParameterOf(Slot slot) => method.Parameters[slot.Position];

    private void Line(string code) => _text.Append("        ").Append(code).Append('\n');

    /// <summary>The code for a parameter's rule, the method that is tried first, the argument and its converted number.</summary>
    private sealed record Scalar(string Rule, string QuickConversion, string Value, string Number);
}

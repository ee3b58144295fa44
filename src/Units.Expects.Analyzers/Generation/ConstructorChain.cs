using Microsoft.CodeAnalysis;
using Units.Declarations;

namespace Units.Generation;

/// <summary>
/// Writes how a constructor's overload calls the original: <c>: this(Check(a, b, out var plainB), plainB)</c>.
/// </summary>
/// <remarks>
/// No statement can come before that call, so the first declared argument is a call that checks them all.
/// </remarks>
/// <param name="constructor">The original.</param>
/// <param name="declaration">Its declaration, which has no outputs.</param>
/// <param name="checker">The name of the method that does the checking.</param>
internal sealed class ConstructorChain(IMethodSymbol constructor, Declaration declaration, string checker)
{
    private readonly List<IParameterSymbol> _declared =
        [.. declaration.Slots.Select(slot => constructor.Parameters[slot.Position])];

    private IEnumerable<IParameterSymbol> Others => _declared.Skip(1);

    public string Initializer() => $": this({string.Join(", ", constructor.Parameters.Select(Argument))})";

    public string Checker(BodyWriter body)
    {
        var given = _declared.Select(parameter =>
            $"{QuantityTypes.Of(declaration.At(parameter.Ordinal)!, constructor)} {CSharpText.Name(parameter)}");
        var parameters = string.Join(", ", given.Concat(Others.Select(OutDeclaration)));
        var statements =
            body.WriteChecksAlone(_declared[0], Others.Select(parameter => (parameter, PlainName(parameter))));
        var result = CSharpText.Type(_declared[0].Type);
        return $"    private static {result} {checker}({parameters})\n    {{\n{statements}    }}\n";
    }

    private static string PlainName(IParameterSymbol parameter) => $"__plain{parameter.Ordinal}";

    private static string OutDeclaration(IParameterSymbol parameter) =>
        $"out {CSharpText.Type(parameter.Type)} {PlainName(parameter)}";

    private string Argument(IParameterSymbol parameter)
    {
        if (declaration.At(parameter.Ordinal) is null)
        {
            return BodyWriter.PassedOn(parameter);
        }

        if (parameter.Ordinal != _declared[0].Ordinal)
        {
            return PlainName(parameter);
        }

        var arguments = _declared.Select(CSharpText.Name).Concat(Others.Select(OutDeclaration));
        return $"{checker}({string.Join(", ", arguments)})";
    }
}

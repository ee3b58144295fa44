using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Flow;

namespace Units.Diagnostics;

/// <summary>Follows the units through one body, and gives each operation to the checks that it concerns.</summary>
internal sealed class BodyChecks
{
    private readonly CallChecks _calls;
    private readonly LimitChecks _limits;
    private readonly StatedChecks _stated;
    private readonly ArithmeticChecks _arithmetic;
    private readonly ProductChecks _products;
    private readonly FunctionChecks _functions;
    private readonly ResultChecks _results;
    private readonly LostUnitChecks _lostUnits;
    private readonly UnsettledChecks _unsettled;
    private readonly KelvinChecks _kelvins;
    private readonly TextMappingChecks _mappings;

    public BodyChecks(ProjectUnits project, ISymbol owner, Body body, Action<Diagnostic> report)
    {
        var flow = new UnitFlow(project, body);
        var numbers = new NumberChecks(flow, report);
        _calls = new(project.Model, flow, numbers, report);
        _limits = new(project.Model, report);
        _stated = new(project, body, flow, numbers);
        _arithmetic = new(flow, report);
        _products = new(flow, report);
        _functions = new(flow, _arithmetic, report);
        _results = new(project, owner, flow, numbers, report);
        _lostUnits = new(body, flow, report);
        _unsettled = new(project, body, flow, report);
        _kelvins = new(project.Model, owner, flow, report);
        _mappings = new(body, flow, report);
    }

    /// <summary>A quick test that spares the checks most of a body: its names, literals and statements.</summary>
    public static bool MayConcern(IOperation operation) => operation.Kind is not (
        OperationKind.Literal or OperationKind.LocalReference or OperationKind.ParameterReference
        or OperationKind.InstanceReference or OperationKind.FieldReference or OperationKind.ArrayElementReference
        or OperationKind.Block or OperationKind.ExpressionStatement or OperationKind.Conditional or OperationKind.Loop
        or OperationKind.VariableDeclarationGroup or OperationKind.VariableDeclaration
        or OperationKind.VariableDeclarator or OperationKind.VariableInitializer);

    public void Check(IOperation operation)
    {
        _calls.Check(operation);
        _limits.CheckWrite(operation);
        _stated.Check(operation);
        _arithmetic.Check(operation);
        _products.Check(operation);
        _lostUnits.Check(operation);
        _kelvins.Check(operation);
        _mappings.Check(operation);
        if (operation is IReturnOperation returned)
        {
            _results.Check(returned);
        }
        else if (operation is IInvocationOperation or IObjectCreationOperation && Call.Of(operation) is { } call)
        {
            _functions.Check(operation, call);
            _unsettled.Check(operation, call);
            _limits.CheckCall(operation, call);
        }
    }

    public void CheckOutputs() => _results.CheckOutputs();
}

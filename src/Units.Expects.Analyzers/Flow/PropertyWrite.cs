using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Units.Flow;

/// <summary>An operation that gives a property a value.</summary>
/// <param name="Property">The property.</param>
/// <param name="Value">The value, or null where an operator such as <c>+=</c> computes it.</param>
/// <param name="Target">The reference to the property, or null for its initializer.</param>
internal sealed record PropertyWrite(IPropertySymbol Property, IOperation? Value, IPropertyReferenceOperation? Target)
{
    public static PropertyWrite? Of(IOperation operation) => operation switch
    {
        IPropertyInitializerOperation { InitializedProperties: [var property, ..] } initializer =>
            new(property, initializer.Value, Target: null),
        ICompoundAssignmentOperation { Target: IPropertyReferenceOperation target } => new(target.Property, null, target),
        IIncrementOrDecrementOperation { Target: IPropertyReferenceOperation target } => new(target.Property, null, target),
        IAssignmentOperation { Target: IPropertyReferenceOperation target } assignment =>
            new(target.Property, assignment.Value, target),
        _ => null,
    };
}

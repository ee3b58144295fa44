using Microsoft.CodeAnalysis;
using Units.Declarations;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports a constant that breaks a limit. For a call with plain numbers this is the only check there is.</summary>
internal sealed class LimitChecks(UnitModel model, Action<Diagnostic> report)
{
    public void CheckWrite(IOperation operation)
    {
        if (PropertyWrite.Of(operation) is { Value: { } value } write
            && model.DeclarationOf(write.Property) is { Value.HasLimits: true } property)
        {
            ConstantsIn(value, property.Value).ForEach(constant => Check(constant, property.Title, named: _ => null));
        }
    }

    public void CheckCall(IOperation operation, Call call)
    {
        if (call.DeclarationIn(model) is not { } declaration)
        {
            return;
        }

        foreach (var slot in declaration.Inputs.Where(slot => slot.HasLimits))
        {
            ArgumentsFor(slot).ForEach(constant => Check(constant, $"{declaration.Signature.Title}: {slot.Name}", Named));
        }

        List<Constant> ArgumentsFor(Slot slot) =>
            call.ArgumentFor(slot) is { } argument ? ConstantsIn(argument, slot) : DefaultOf(call, slot, operation);

        // Of a choice between several values, nothing tells which goes with which.
        Amount? Named(string name) =>
            declaration.Inputs.FirstOrDefault(slot => slot.Name == name) is { } slot
            && (call.ArgumentFor(slot) is not { } argument || Values.BranchesOf(Values.Unconverted(argument)) is null)
                ? ArgumentsFor(slot).FirstOrDefault()?.Amount
                : null;
    }

    private List<Constant> ConstantsIn(IOperation argument, Slot slot)
    {
        List<Constant> constants = [];
        foreach (var (value, spec) in Values.Under(argument, slot.Plan))
        {
            if (WrittenQuantity.Of(value, model) is not { } written)
            {
                continue;
            }

            // Any other bare number is refused for that, which another rule reports.
            var takesBare = NumberTypes.IsNumber(OurTypes.WithoutNull(value.Type))
                || !slot.Options.Strict
                || model.Parse(spec.Text)?.IsPlain == true;
            if (written.Unit is not null || takesBare)
            {
                constants.Add(new(value.Syntax, $"'{value.Syntax}'", written, written.AmountFor(spec, model.Catalogue), slot, spec));
            }
        }

        return constants;
    }

    private List<Constant> DefaultOf(Call call, Slot slot, IOperation operation)
    {
        var parameter = (GeneratedOverloads.OriginalOf(call.Method) ?? call.Method).Parameters[slot.Position];
        if (!parameter.HasExplicitDefaultValue || !slot.IsSingleValue || slot.Plan.Spec is not { } spec)
        {
            return [];
        }

        // The default of one of our own types is null here, and a bare zero when it runs.
        var written = new WrittenQuantity(Values.NumberOf(parameter.ExplicitDefaultValue) ?? 0, Unit: null);
        return [new(operation.Syntax, "Its default value", written, written.AmountFor(spec, model.Catalogue), slot, spec)];
    }

    private void Check(Constant constant, string subject, Func<string, Amount?> named)
    {
        if (DescribeBreach(constant, named) is { } breach)
        {
            report(Rules.BrokenLimit.At(constant.Place.GetLocation(), $"{subject}: {constant.Text} {breach}"));
        }
    }

    private string? DescribeBreach(Constant constant, Func<string, Amount?> named)
    {
        var (number, slot, spec) = (constant.Written.Number, constant.Slot, constant.Spec);
        var isGap = double.IsNaN(number) && !slot.IsParamsSeries && slot.Plan.Shapes.Any(shape => shape.IsSeries || shape.IsGrid);
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return slot.Options.Finite || (spec.Limits.Count > 0 && !isGap) ? "is not finite. Pass a finite number." : null;
        }

        if (constant.Amount is not { } amount || MayTakeContext(constant))
        {
            return null;
        }

        var broken = new FixedLimits(spec, model.Catalogue).FindBrokenBy(amount) ?? spec.NamedLimits.FirstOrDefault(IsBroken);
        var remedy = $"Pass a value that is {broken?.Phrase} {broken?.Operand.Text}.";
        return broken is null ? null : $"is out of range for '{spec.Whole.Text}'. {remedy}";

        bool IsBroken(Limit limit) => amount.CompareTo(named(limit.Parameter!)) is { } order && !limit.Accepts(order);
    }

    /// <summary>A context that counts turns converts even 1/s to rad/s in a way of its own.</summary>
    private bool MayTakeContext(Constant constant) =>
        constant is { Slot.Options.Context: not null, Written.Unit: { } unit }
        && model.Parse(constant.Spec.Text)?.MeansSameAs(unit) != true;

    /// <summary>A value that is known when compiling, with where it is, what a message calls it, and what is declared for it.</summary>
    private sealed record Constant(SyntaxNode Place, string Text, WrittenQuantity Written, Amount? Amount, Slot Slot, UnitSpec Spec);
}

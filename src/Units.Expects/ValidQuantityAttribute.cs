using System.Collections;
using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Units.CompilerServices;
using Units.Contracts;

namespace Units;

/// <summary>Validates a value against a declared string, as DataAnnotations do. It converts nothing.</summary>
/// <remarks>
/// It judges a quantity, a magnitude, a measurement, a <see cref="TimeSpan"/>, a series, a grid, text that holds a quantity,
/// and collections of those. Null and blank text pass, as they do every validator but <c>[Required]</c>.
/// </remarks>
/// <param name="text">A unit, a dimension or <c>"*"</c>, with any limits that are numbers: <c>"kg &gt;= 40"</c>.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class ValidQuantityAttribute(string text) : ValidationAttribute
{
    private Expectation? _expectation;

    /// <summary>The string, as it was written.</summary>
    public string Text { get; } = text;

    /// <summary>It is read when it is first needed, since reflection would wrap an error of the constructor.</summary>
    private Rule Rule => (_expectation ??= Expectation.Parse(Text)).Rule;

    /// <inheritdoc/>
    /// <exception cref="DeclarationError">The string cannot be read, or the value is of a type that has no unit.</exception>
    public override bool IsValid(object? value) => FindFault(value) is null;

    /// <inheritdoc/>
    /// <exception cref="DeclarationError">The string cannot be read, or the value is of a type that has no unit.</exception>
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        if (FindFault(value) is not var (path, cause))
        {
            return ValidationResult.Success;
        }

        var name = validationContext.DisplayName;
        var hasOwnMessage = ErrorMessage is not null || ErrorMessageResourceName is not null;
        var message = hasOwnMessage ? FormatErrorMessage(name) : $"{name}{path}: {cause}";
        return new(message, validationContext.MemberName is { } member ? [member] : null);
    }

    /// <summary>The way to the first value that is refused, and the cause. Null if there is none.</summary>
    private (string Path, string Cause)? FindFault(object? value)
    {
        var (rule, state) = (Rule, default(CallState));
        switch (value)
        {
            case null or ImmutableArray<Quantity> { IsDefault: true } or ImmutableArray<Measurement> { IsDefault: true }:
            case ImmutableArray<Magnitude> { IsDefault: true } or ImmutableArray<Quantity?> { IsDefault: true }:
                return null;
            case string typed:
                return FindFaultInText(typed);
            case Quantity quantity:
                rule.Check(quantity, ref state);
                break;
            case Magnitude magnitude:
                rule.Check(magnitude, ref state);
                break;
            case Measurement measured:
                rule.Check(measured, ref state);
                break;
            case TimeSpan duration:
                rule.Check((Quantity)duration, ref state);
                break;
            case Magnitudes magnitudes:
                rule.Check(magnitudes, ref state);
                break;
            case QuantityArray series:
                rule.Check(series, ref state);
                break;
            case DataArray grid:
                rule.Check(grid, ref state);
                break;
            case IEnumerable elements:
                return FindFirstAmong(elements);
            default:
                throw new DeclarationError(
                    $"[ValidQuantity] cannot judge a {value.GetType().Name}, which has no unit. Use a Quantity, or [Range].");
        }

        return state.Faults?.First is { } fault ? (fault.Path, fault.Error.Message) : null;
    }

    private (string Path, string Cause)? FindFaultInText(string typed)
    {
        try
        {
            return string.IsNullOrWhiteSpace(typed) ? null : FindFault(Quantity.Parse(typed, CultureInfo.CurrentCulture));
        }
        catch (UnitError error) when (error is not DeclarationError)
        {
            return ("", error.Message);
        }
    }

    private (string Path, string Cause)? FindFirstAmong(IEnumerable elements)
    {
        foreach (var (key, element) in BoxedElements.Of(elements))
        {
            if (FindFault(element) is var (path, cause))
            {
                return ($"[{key}]{path}", cause);
            }
        }

        return null;
    }
}

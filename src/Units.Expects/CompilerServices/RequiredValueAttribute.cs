using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Units.CompilerServices;

/// <summary>For woven code: fails a declared property that was never set. <c>[Required]</c> itself passes every struct.</summary>
/// <remarks>The weaver adds it beside <c>[Required]</c>, and leaves that, because frameworks look for the very type.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Property)]
public sealed class RequiredValueAttribute() : ValidationAttribute(() => "The {0} field is required.")
{
    /// <summary>What stands for <c>new RequiredAttribute()</c> in a generated validator, which reads no attributes.</summary>
    public static RequiredAttribute CreateForGeneratedCode() => new RequiredOrMissing();

    /// <inheritdoc/>
    public override bool IsValid(object? value) => !RequiredValues.IsMissing(value);

    private sealed class RequiredOrMissing : RequiredAttribute
    {
        public override bool IsValid(object? value) => base.IsValid(value) && !RequiredValues.IsMissing(value);
    }
}

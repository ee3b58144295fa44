using Units.Definitions;

namespace Units.Declarations;

/// <summary>Compares two declarations of one method, such as an interface's and a class's, by what they mean.</summary>
internal static class Agreement
{
    /// <summary>The position of the first parameter or result on which they differ, or null.</summary>
    public static int? FirstDifference(Declaration one, Declaration other, Catalogue catalogue)
    {
        foreach (var slot in one.Slots.Concat(other.Slots))
        {
            if (!Agree(one.At(slot.Position), other.At(slot.Position), catalogue))
            {
                return slot.Position;
            }
        }

        return null;
    }

    private static bool Agree(Slot? one, Slot? other, Catalogue catalogue)
    {
        if (one is null || other is null)
        {
            return false;
        }

        return one.Options.AgreeWith(other.Options, one.IsOutput) && Agree(one.Plan, other.Plan, catalogue);
    }

    private static bool Agree(Plan? one, Plan? other, Catalogue catalogue)
    {
        if (one is null || other is null)
        {
            return one is null && other is null;
        }

        if (one.Spec is null && other.Spec is null)
        {
            return one.Parts.Zip(other.Parts, (mine, theirs) => Agree(mine, theirs, catalogue)).All(agrees => agrees);
        }

        return one.Spec is not null && other.Spec is not null && Agree(one.Spec, other.Spec, catalogue);
    }

    private static bool Agree(UnitSpec one, UnitSpec other, Catalogue catalogue) =>
        UnitsAgree(one, other, catalogue) && HasLimitsOf(one, other, catalogue) && HasLimitsOf(other, one, catalogue);

    /// <summary>Whether a text has all the limits of another, in any order and in any units.</summary>
    private static bool HasLimitsOf(UnitSpec one, UnitSpec other, Catalogue catalogue)
    {
        return other.Limits.All(wanted => one.Limits.Any(limit => limit.Sign == wanted.Sign && AreEqual(limit, wanted)));

        bool AreEqual(Limit mine, Limit theirs) => mine.Operand.Text.TrimStart('@') == theirs.Operand.Text.TrimStart('@')
            || Amount.Of(mine, one, catalogue)?.CompareTo(Amount.Of(theirs, other, catalogue)) == 0;
    }

    /// <summary>Whether two texts ask for the same, as "m" and "meter" do.</summary>
    private static bool UnitsAgree(UnitSpec one, UnitSpec other, Catalogue catalogue)
    {
        // This also lets a name that is not defined yet agree with itself.
        if (one.Text == other.Text)
        {
            return true;
        }

        return one.Kind == other.Kind && one.Kind switch
        {
            SpecKind.Unit => UnitsAgree(one.Text, other.Text, catalogue),
            SpecKind.Dimension => DimensionsAgree(one.Text, other.Text, catalogue),
            SpecKind.Relation => one.Relation?.ToString() == other.Relation?.ToString(),
            _ => ColumnsAgree(one, other, catalogue),
        };
    }

    private static bool UnitsAgree(string one, string other, Catalogue catalogue)
    {
        if (catalogue.Parse(one, out _) is not { } first || catalogue.Parse(other, out _) is not { } second)
        {
            return false;
        }

        // Only a plain unit takes bare numbers, so "" differs from "count", though they are interchangeable.
        return first.MeansSameAs(second) && first.IsPlain == second.IsPlain;
    }

    private static bool DimensionsAgree(string one, string other, Catalogue catalogue) =>
        catalogue.ParseDimension(one, out _) is { } first && first.Equals(catalogue.ParseDimension(other, out _));

    /// <summary>Whether two datasets declare the same variables, in any order.</summary>
    private static bool ColumnsAgree(UnitSpec one, UnitSpec other, Catalogue catalogue)
    {
        return one.Columns.Count == other.Columns.Count && one.Columns.All(HasTwin);

        bool HasTwin((string Name, UnitSpec Spec) column) =>
            other.Columns.Any(twin => twin.Name == column.Name && Agree(twin.Spec, column.Spec, catalogue));
    }
}

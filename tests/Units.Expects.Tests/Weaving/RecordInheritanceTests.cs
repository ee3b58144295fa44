namespace Units.Tests.Weaving;

public class RecordInheritanceTests
{
    [Fact]
    public void An_override_inherits_the_declaration_of_a_records_parameter()
    {
        AssertIs(2000, "m", new Rafter(Q(2, "km")).Span);
        AssertIs(2000, "m", (new Purlin() with { Span = Q(2, "km") }).Span);
        Assert.Throws<DimensionalityError>(() => new Rafter(Q(1, "m")) with { Span = Q(3, "kg") });
    }

    [Fact]
    public void An_override_may_declare_a_unit_of_its_own() => AssertIs(2000, "mm", new Batten(Q(2, "m")).Span);

    [Fact]
    public void A_struct_whose_initializer_constructs_its_own_type_still_checks_with()
    {
        var step = new Step(Q(1, "m"));

        AssertIs(2000, "m", (step with { Rise = Q(2, "km") }).Rise);
        Assert.Throws<DimensionalityError>(() => step with { Rise = Q(3, "kg") });
    }

    [Fact]
    public void A_magnitude_that_was_never_set_leaves_a_record_equal_to_its_copy()
    {
        var unset = default(Pane);

        Assert.Single(new HashSet<Pane> { unset, unset with { Width = unset.Width } });
    }

    internal record Joist([Expects("m")] Quantity Span)
    {
        public virtual Quantity Span { get; init; } = Span;
    }

    internal record Rafter(Quantity Span) : Joist(Span)
    {
        public override Quantity Span { get; init; } = Span;
    }

    internal sealed record Purlin() : Rafter(Q(1, "m"))
    {
        public override Quantity Span { get; init; }
    }

    internal sealed record Batten([Expects("mm")] Quantity Span) : Joist(Span)
    {
        public override Quantity Span { get; init; } = Span;
    }

    internal record struct Step([Expects("m")] Quantity Rise)
    {
        // The compiler builds a value that a pattern takes apart in a local, by a call of the constructor.
        public int Halvings { get; } = Rise.Magnitude > 1 && new Step(Rise / 2) is var half ? half.Halvings + 1 : 0;
    }

    internal record struct Pane([Expects("m")] Magnitude Width);
}

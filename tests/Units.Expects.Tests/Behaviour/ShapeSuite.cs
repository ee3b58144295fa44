namespace Units.Tests.Behaviour;

/// <summary>The shapes of parameters and results. The weaver's tests and the proxy's both run it.</summary>
public abstract class ShapeSuite(IShapes service)
{
    private static readonly Quantity Kilometer = Q(1, "km");
    private static readonly Quantity Wrong = Q(1, "s");

    [Fact]
    public void Declarations_are_inherited_across_assemblies()
    {
        AssertIs(1000, "m", service.Read(Kilometer));
        AssertIs(2, "kg", service.Weigh("flour", Q(2000, "g")));
    }

    [Fact]
    public void Null_passes_through()
    {
        Assert.Null(service.Maybe(null));
        AssertIs(1000, "m", service.Maybe(Kilometer)!.Value);
        Assert.Throws<DimensionalityError>(() => service.Maybe(Wrong));
    }

    [Fact]
    public void An_optional_argument_may_be_omitted_but_not_bare()
    {
        Assert.Equal(1000, service.Omitting(Kilometer));
        Assert.Equal(2000, service.Omitting(Kilometer, Kilometer));
        Assert.Throws<DimensionalityError>(() => service.Omitting(Kilometer, Bare(5)));
    }

    [Fact]
    public void Each_element_is_converted_in_a_copy()
    {
        Magnitude[] lengths = [Kilometer, Q(50, "cm")];

        Assert.Equal(1000.5, service.Total(lengths));
        Assert.Equal(["1 kilometer", "50 centimeter"], lengths.Select(length => length.ToString()));
        Assert.Equal(0, service.Total());
    }

    [Fact]
    public void An_error_names_each_bad_index()
    {
        var error = Assert.Throws<DimensionalityError>(() => service.Total(Kilometer, Wrong, Kilometer, Wrong));

        Assert.Equal(["lengths[1]", "lengths[3]"], error.Errors.Select(each => each.Message.Split(':')[0]));
        Assert.Equal("lengths", error.ParameterName);
    }

    [Fact]
    public void Arrays_of_any_rank_work()
    {
        Quantity[,] lengths = { { Q(50, "cm"), Q(2, "m") } };

        AssertIs(0.002, "km", service.Grid(lengths)[0, 1]);
        AssertIs(50, "cm", lengths[0, 0]);
        Assert.Contains("lengths[1, 0]", Assert.Throws<DimensionalityError>(() => service.Grid(new[,] { { Kilometer }, { Wrong } })).Message);
    }

    [Fact]
    public void A_tuple_can_be_an_argument()
    {
        Assert.Equal(0.5, service.Leg((Q(3.6, "km"), Q(2, "h"))));
        Assert.Contains("leg.Item2", Assert.Throws<DimensionalityError>(() => service.Leg((Kilometer, Kilometer))).Message);
    }

    [Fact]
    public void The_variable_behind_in_is_never_written()
    {
        var length = Kilometer;

        Assert.Equal(1000, service.ByReference(in length));
        AssertIs(1, "km", length);
    }

    [Fact]
    public void An_out_parameter_is_not_read_and_gets_its_unit()
    {
        var half = Wrong;

        Assert.True(service.TryHalve(Kilometer, out half));
        AssertIs(500, "m", half);
    }

    [Fact]
    public async Task A_task_gets_its_unit_when_it_ends()
    {
        var gate = new TaskCompletionSource();
        var pending = service.Later(Kilometer, gate.Task);

        Assert.False(pending.IsCompleted);
        gate.SetResult();
        AssertIs(1000, "m", await pending);
        AssertIs(1000, "m", await service.Soon(Kilometer));
        AssertIs(1, "km", (await service.NotAsync(Kilometer)).Item1);
    }

    [Fact]
    public async Task A_task_keeps_its_failure_and_its_cancellation()
    {
        await Assert.ThrowsAsync<TimeoutException>(() => service.Later(Kilometer, Task.FromException(new TimeoutException())));
        await Assert.ThrowsAsync<DimensionalityError>(() => service.Soon(Wrong).AsTask());
        Assert.True(service.Later(Kilometer, Task.FromCanceled(new(canceled: true))).IsCanceled);
    }

    [Fact]
    public void Arguments_of_tasks_and_sequences_are_checked_at_the_call()
    {
        Assert.Throws<DimensionalityError>(() => { _ = service.Later(Wrong, Task.CompletedTask); });
        Assert.Throws<DimensionalityError>(() => service.Multiples(Wrong));
        Assert.Throws<DimensionalityError>(() => service.Stream(Wrong, default));
    }

    [Fact]
    public void A_sequence_stays_lazy_and_can_be_read_twice()
    {
        var multiples = service.Multiples(Kilometer);

        AssertIs(3000, "m", multiples.ElementAt(2));
        AssertIs(1000, "m", multiples.First());
    }

    [Fact]
    public async Task An_async_sequence_gets_units_and_its_readers_token()
    {
        AssertIs(3000, "m", await service.Stream(Kilometer, default).LastAsync());
        await using var reader = service.Stream(Kilometer, default).GetAsyncEnumerator(new(canceled: true));
        Assert.False(await reader.MoveNextAsync());
    }

    [Fact]
    public void Generic_methods_work_for_each_type_argument()
    {
        Assert.Equal("a", service.Tagged("a", Kilometer).Item1);
        Assert.Equal(1000, service.Tagged(7, Kilometer).Item2.In("m"));
        AssertIs(1, "s", service.Tagged(Wrong, Kilometer).Item1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Every_return_gets_the_unit(int choice)
    {
        List<string> log = [];

        AssertIs(1000 * (choice + 1), "m", service.Branches(Kilometer, choice, log));
        Assert.Equal(["finally"], log);
    }

    [Fact]
    public void Explicit_and_default_interface_methods_are_checked()
    {
        AssertIs(1000, "m", service.Explicit(Kilometer));
        AssertIs(1000, "m", service.ByDefault(Kilometer));
    }

    [Fact]
    public void A_long_tuple_is_one_list()
    {
        var result = service.Nine(Kilometer);

        AssertIs(7, "m", result.Item7);
        Assert.Equal(8, result.Item8);
        AssertIs(1, "km", result.Item9);
    }

    [Fact]
    public void An_undeclared_method_is_left_alone() => Assert.Equal(3, service.Undeclared("abc"));
}

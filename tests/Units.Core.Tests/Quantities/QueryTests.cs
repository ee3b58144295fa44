using System.Linq.Expressions;
using System.Reflection;

namespace Units.Tests;

public class QueryTests
{
    private static readonly IQueryable<int> Counts = new[] { 1, 2, 6 }.AsQueryable();
    private static readonly IQueryable<Quantity> Legs = new[] { Q(1, "km"), Q(500, "m") }.AsQueryable();

#pragma warning disable CS0618 // The warning is what these tests are about.
    [Fact]
    public void Every_sum_and_average_of_quantities_in_a_query_draws_a_warning()
    {
        Expression<Func<Quantity>>[] calls =
        [
            () => Legs.Sum(),
            () => Legs.Average(),
            () => Counts.Sum(count => Q(count, "km")),
            () => Counts.Average(count => Q(count, "km")),
        ];

        var warnings = calls.Select(call => ((MethodCallExpression)call.Body).Method.GetCustomAttribute<ObsoleteAttribute>());

        Assert.All(warnings, warning => Assert.Contains("AsEnumerable()", warning?.Message));
    }

    [Fact]
    public void A_query_is_added_up_and_averaged_as_a_sequence_is()
    {
        AssertIs(1500, "m", Legs.Sum(Unit.Parse("m")));
        AssertIs(0.75, "km", Legs.Average());
        AssertIs(3, "s", Counts.Average(count => Q(count, "s")));
    }

    [Fact]
    public void A_selector_need_not_fit_in_an_expression_tree() =>
        AssertIs(9, "km", Counts.Sum(count => count switch { > 0 => Q(count, "km"), _ => default }));
#pragma warning restore CS0618

    [Fact]
    public void A_sum_of_numbers_is_still_left_to_the_query()
    {
        Expression<Func<double>> call = () => Counts.Sum(count => count / 2.0);

        Assert.Equal(typeof(Queryable), ((MethodCallExpression)call.Body).Method.DeclaringType);
    }
}

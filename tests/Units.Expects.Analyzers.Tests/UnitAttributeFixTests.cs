using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Units.Diagnostics;

namespace Units.Tests;

public class UnitAttributeFixTests
{
    private const string Settings = "[*.cs]\nunits.read_doc_comments = true\n";

    [Fact]
    public Task Expects_on_a_plain_property_becomes_Unit() => Snippet.VerifyFix(
        """class Pump { [Expects("{|UNIT005:m|}")] public double Head { get; set; } }""",
        """class Pump { [Unit("m")] public double Head { get; set; } }""");

    [Fact]
    public Task Expects_on_a_method_that_can_have_no_overload_becomes_Unit() => Snippet.VerifyFix(
        """class Pump { void G() { [Expects("m", Returns = "m")] double {|UNIT008:F|}(double x) => x; } }""",
        """class Pump { void G() { [return: Unit("m")] double F([Unit("m")] double x) => x; } }""");

    [Theory]
    [InlineData("", "using Units;\n\n")]
    [InlineData("// Licence\n\n", "// Licence\n\nusing Units;\n\n")]
    [InlineData("#define FAST\n", "#define FAST\nusing Units;\n\n")]
    [InlineData("/// <summary>A pump.</summary>\n", "using Units;\n\n/// <summary>A pump.</summary>\n")]
    [InlineData("#if !OLD\nusing System;\n#endif\n", "using Units;\n#if !OLD\nusing System;\n#endif\n")]
    public Task The_using_directive_goes_where_it_always_holds(string start, string expected) => VerifyComments(
        start + "class Pump\n{\n/// <value>Head [m]</value>\ndouble {|UNIT025:head|};\n}",
        expected + "class Pump\n{\n/// <value>Head [m]</value>\n[Unit(\"m\")]\ndouble head;\n}");

    [Fact]
    public Task Comments_become_attributes_one_by_one_and_all_at_once() => VerifyComments(
        """
        using System;

        class Pump
        {
            /// <summary>Head [m]</summary>
            public double {|UNIT025:Head|} { get; set; }

            /// <param name="flow">The flow in kilograms per second.</param>
            /// <param name="stage">The stage (see above).</param>
            /// <returns>Power [kW]</returns>
            public double {|UNIT025:Power|}(double {|UNIT025:flow|}, int stage) => 0;
        }
        """,
        """
        using System;
        using Units;

        class Pump
        {
            /// <summary>Head [m]</summary>
            [Unit("m")]
            public double Head { get; set; }

            /// <param name="flow">The flow in kilograms per second.</param>
            /// <param name="stage">The stage (see above).</param>
            /// <returns>Power [kW]</returns>
            [return: Unit("kW")]
            public double Power([Unit("kilograms per second")] double flow, int stage) => 0;
        }
        """);

    [Fact]
    public Task A_project_with_a_Unit_of_its_own_gets_the_full_name() => VerifyComments(
        """
        enum Unit { Metric }
        class Pump
        {
            /// <summary>Head [m]</summary>
            public double {|UNIT025:Head|};
        }
        """,
        """
        enum Unit { Metric }
        class Pump
        {
            /// <summary>Head [m]</summary>
            [global::Units.Unit("m")]
            public double Head;
        }
        """);

    /// <summary>The test framework applies the fix singly, and with Fix All in each scope.</summary>
    private static Task VerifyComments(string source, string expected)
    {
        var test = new CSharpCodeFixTest<CommentAnalyzer, EditCodeFix, DefaultVerifier>
        {
            TestCode = source,
            FixedCode = expected,
            ReferenceAssemblies = new("net10.0"),
        };
        test.TestState.AdditionalReferences.AddRange(Snippet.References);
        test.TestState.AnalyzerConfigFiles.Add(("/.editorconfig", Settings));
        return test.RunAsync();
    }
}

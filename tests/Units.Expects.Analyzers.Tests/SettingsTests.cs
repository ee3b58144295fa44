namespace Units.Tests;

/// <summary>Calls of the configuration binder that would leave out a quantity.</summary>
public class SettingsTests
{
    [Fact]
    public Task The_generated_binder_is_refused_at_every_call_that_reaches_a_quantity() => Binding("""
        settings.{|UNIT033:Get<Limits>|}();
        settings.{|UNIT033:Get|}(typeof(Plant));
        settings.{|UNIT033:Get<Quantity?>|}();
        settings.{|UNIT033:Get<Pipe>|}();
        settings.{|UNIT033:Bind|}("Limits", new Limits());
        services.{|UNIT033:Configure<Limits>|}(settings);
        services.AddOptions<Limits>().{|UNIT033:Bind|}(settings);
        services.AddOptions<Plant>().{|UNIT033:BindConfiguration|}("Plant", binder => binder.ErrorOnUnknownConfiguration = true);
        """).WithBinderGenerator().RunAsync();

    [Fact]
    public Task What_the_generated_binder_does_not_fill_is_let_pass() => Binding("""
        settings.Get<Parsed>();
        settings.GetValue<Quantity>("Max");
        settings?.Get<Limits>();
        services.Configure<Limits>(limits => limits.Max = Quantity.Parse(settings["Max"]));
        """).WithBinderGenerator().RunAsync();

    [Fact]
    public Task A_lenient_binder_is_reported_for_a_collection_that_reaches_a_quantity() => Binding("""
        settings.{|UNIT034:Get<Quantity[]>|}();
        settings.{|UNIT034:Get<Dictionary<string, Pipe>>|}();
        settings.{|UNIT034:Bind|}("Plant", new Plant());
        settings.{|UNIT034:Get<Plant>|}(binder => binder.BindNonPublicProperties = true);
        settings.{|UNIT034:Get<Plant>|}(binder => binder.ErrorOnUnknownConfiguration = false);
        services.AddOptions<Plant>().{|UNIT034:BindConfiguration|}("Plant");
        """).RunAsync();

    [Fact]
    public Task A_binder_that_may_be_strict_or_fills_no_collection_is_let_pass() => Binding("""
        Action<BinderOptions> setUp = null;
        settings.Get<Limits>();
        settings.Get<Parsed>();
        settings.Get<Plant>(binder => binder.ErrorOnUnknownConfiguration = true);
        settings.Get<Plant>(binder => setUp(binder));
        services.Configure<Plant>(settings, setUp);
        """).RunAsync();

    [Fact]
    public Task The_fix_makes_the_binder_strict()
    {
        var snippet = Binding("services.{|UNIT034:Configure<Plant>|}(settings);");
        var strict = "services.Configure<Plant>(settings, binder => binder.ErrorOnUnknownConfiguration = true);";
        snippet.FixedState.Sources.Add(Snippet.Usings + InPump(strict));
        snippet.FixedState.Sources.AddRange(snippet.TestState.Sources.Skip(1));
        return snippet.RunAsync();
    }

    private static Snippet Binding(string statements) => new Snippet(InPump(statements)).OnTheWeb();

    private static string InPump(string statements) => Snippet.InClass($$"""
        class Limits { public Quantity? Max { get; set; } }
        class Plant { public Plant Next { get; set; } public List<Limits> Stages { get; } = []; }
        class Pipe(Quantity length) { public Quantity Length => length; }
        class Parsed { public List<string> Texts { get; set; } public Quantity Max => Quantity.Parse(Texts[0]); }
        void Work(IConfiguration settings, IServiceCollection services)
        {
            {{statements}}
        }
        """);
}

using System.Text;

namespace Units.Tests.Definitions;

public sealed class OwnUnitTests : IDisposable
{
    private const string Sample = "# Läng\nsmoot = 67 * inch = sm\nångel = 2 * smoot = µx\n";

    private readonly UnitRegistry _registry = new();
    private readonly string _file = Path.GetTempFileName();

    public static TheoryData<byte[]> Encodings =>
    [
        Encoding.UTF8.GetBytes(Sample),
        [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(Sample)],
        [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Sample)],
        [.. Encoding.BigEndianUnicode.GetPreamble(), .. Encoding.BigEndianUnicode.GetBytes(Sample)],
        Encoding.Unicode.GetBytes(Sample),
        Encoding.BigEndianUnicode.GetBytes(Sample),
        Encoding.UTF8.GetBytes("# a stray \0\n" + Sample),
        Encoding.Latin1.GetBytes(Sample),
        Encoding.UTF8.GetBytes(Sample.Replace("\n", " \r\n\r\n", StringComparison.Ordinal)),
        Encoding.UTF8.GetBytes(Sample.Replace("å", "a\u030A", StringComparison.Ordinal)),
    ];

    public void Dispose() => File.Delete(_file);

    [Theory]
    [InlineData("smoot = 67 * inch = sm", "2 smoots", 134, "in")]
    [InlineData("smoot = 67 * inch = sm", "1 ksm", 67_000, "in")]
    [InlineData("myria- = 1e4 = my-", "2 myriameter", 20, "km")]
    [InlineData("@alias meter = metro", "3 metro", 3, "m")]
    [InlineData("cent = dollar / 100\ndollar = [currency] = USD", "5 cent/kg", 50, "USD/t")]
    [InlineData("degree_Newton = 100/33 * kelvin; offset: 273.15 = degN", "33 degN", 100, "degC")]
    public void Units_prefixes_aliases_and_dimensions_can_be_defined(string definitions, string text, double magnitude, string unit)
    {
        _registry.Define(definitions);

        Assert.Equal(magnitude, _registry.ParseQuantity(text).In(unit));
    }

    [Fact]
    public void A_registrys_units_are_its_own_and_mix_with_others()
    {
        _registry.Define("smoot = 67 * inch");

        Assert.False(Unit.TryParse("smoot", out _));
        AssertIs(68, "in", Q(1, "in") + _registry.ParseQuantity("1 smoot"));
    }

    [Fact]
    public void A_text_that_failed_is_read_once_it_is_defined()
    {
        Assert.False(_registry.TryParseUnit("smoot", false, out _));
        _registry.Define("smoot = 67 * inch");

        Assert.True(_registry.TryParseUnit("smoot", false, out _));
    }

    [Theory]
    [InlineData("meter = 3 * foot")]
    [InlineData("stride = 3 * foot = m")]
    [InlineData("kilometer = 999 * meter")]
    [InlineData("kilo- = 1024")]
    [InlineData("span2 = [length]\nspan2 = 2 m")]
    [InlineData("hen = 2 * egg\negg = 3 * hen")]
    public void Redefinition_and_cycles_are_refused(string definitions) => Assert.Throws<DeclarationError>(() => _registry.Define(definitions));

    [Fact]
    public void A_long_chain_of_definitions_does_not_overflow_the_stack()
    {
        _registry.Define(string.Concat(Enumerable.Range(0, 20_000).Select(i => $"link{i}x = link{i + 1}x\n")) + "link20000x = 2 m");

        Assert.Equal(2, _registry.ParseQuantity("1 link0x").In("m"));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void A_file_reads_alike_however_it_was_saved(byte[] content)
    {
        File.WriteAllBytes(_file, content);
        _registry.Load(_file);

        Assert.Equal(134, _registry.ParseQuantity("1 ångel").In("in"));
        Assert.Equal(134, _registry.ParseQuantity("1 µx").In("in"));
    }

    [Fact]
    public void A_file_loads_whole_or_not_at_all_and_the_error_names_its_line()
    {
        File.WriteAllText(_file, "smoot = 67 * inch\n\ncubit2 = 18 * inchh\n");

        Assert.Contains($"{_file}, line 3", Assert.Throws<UndefinedUnitError>(() => _registry.Load(_file)).Message);
        Assert.False(_registry.TryParseUnit("smoot", false, out _));
    }

    [Fact]
    public void A_file_over_10_MB_is_refused()
    {
        File.WriteAllText(_file, new string('\n', 10 * 1024 * 1024 + 1));

        Assert.Throws<UnitSyntaxError>(() => _registry.Load(_file));
    }

    [Fact]
    public void Units_can_be_defined_while_other_threads_define_and_parse()
    {
        Parallel.For(1, 500, new() { MaxDegreeOfParallelism = 8 }, i =>
        {
            _registry.Define($"step{i}x = {i} * meter");
            Assert.Equal(1000 * i, _registry.ParseQuantity($"1 step{i}x").In("mm"));
        });

        Assert.All(Enumerable.Range(1, 499), i => Assert.Equal(i, _registry.ParseQuantity($"1 step{i}x").In("m")));
    }
}

using System.Runtime.InteropServices;
using System.Text;

namespace Units.Tests;

/// <summary>A test that asks the real UDUNITS. It is skipped where Debian's udunits-bin has not installed that.</summary>
public sealed class UdunitsFactAttribute : FactAttribute
{
    public UdunitsFactAttribute() => Skip = Udunits.IsInstalled ? null : "Install udunits-bin to run it.";
}

/// <summary>The library behind the udunits2 program, which unlike the program gives every digit. It is not thread-safe.</summary>
internal static class Udunits
{
    private const string Library = "libudunits2.so.0";
    private const int Ascii = 0;

    private static readonly Lazy<nint> Database = new(() =>
    {
        SetErrorHandler(NativeLibrary.GetExport(NativeLibrary.Load(Library), "ut_ignore"));
        return ReadXml(path: 0);
    });

    public static bool IsInstalled => NativeLibrary.TryLoad(Library, out _);

    public static bool Reads(string text) => Parse(text) != 0;

    /// <summary>The converted number, or NaN if the units do not convert.</summary>
    public static double Convert(double value, string from, string to)
    {
        var converter = GetConverter(Parse(from), Parse(to));
        return converter == 0 ? double.NaN : ConvertDouble(converter, value);
    }

    private static nint Parse(string text) => Parse(Database.Value, Encoding.UTF8.GetBytes(text + '\0'), Ascii);

    [DllImport(Library, EntryPoint = "ut_set_error_message_handler")]
    private static extern nint SetErrorHandler(nint handler);

    [DllImport(Library, EntryPoint = "ut_read_xml")]
    private static extern nint ReadXml(nint path);

    [DllImport(Library, EntryPoint = "ut_parse")]
    private static extern nint Parse(nint system, byte[] text, int encoding);

    [DllImport(Library, EntryPoint = "ut_get_converter")]
    private static extern nint GetConverter(nint from, nint to);

    [DllImport(Library, EntryPoint = "cv_convert_double")]
    private static extern double ConvertDouble(nint converter, double value);
}

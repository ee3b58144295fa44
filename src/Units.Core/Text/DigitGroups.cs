namespace Units.Text;

/// <summary>Follows the groups of a whole number such as 1,234,567, and judges whether they are groups at all.</summary>
/// <param name="firstLength">How many digits stand before the first separator.</param>
/// <param name="firstDigit">The digit that the number starts with.</param>
/// <param name="separator">The first separator, which all the others must repeat.</param>
internal struct DigitGroups(int firstLength, char firstDigit, char separator)
{
    // The length of the groups between the first and the last, or zero while there are none.
    private int _innerLength;
    private int _lastLength;
    private bool _isUneven;

    public void Add(char precededBy, int length)
    {
        // The group that was last so far has become an inner one.
        var differsFromInner = _innerLength != 0 && _innerLength != _lastLength;
        _isUneven |= differsFromInner || precededBy != separator;
        _innerLength = _lastLength;
        _lastLength = length;
    }

    /// <param name="allowsPairs">Whether inner groups may have two digits, as in the Indian 12,34,567.</param>
    public readonly bool AreWellFormed(bool allowsPairs)
    {
        // Nobody groups 0,500, so its comma is a decimal one.
        var startsWell = firstLength <= 3 && firstDigit != '0';
        var continuesWell = _innerLength is 0 or 3 || (_innerLength == 2 && allowsPairs);
        return startsWell && continuesWell && _lastLength == 3 && !_isUneven;
    }
}

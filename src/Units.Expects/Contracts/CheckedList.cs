using System.Collections.ObjectModel;

namespace Units.Contracts;

/// <summary>The list that a declared property holds. It converts or refuses whatever is put into it.</summary>
/// <param name="items">Elements that are checked already.</param>
/// <param name="check">Gives what a new element becomes, or throws.</param>
internal sealed class CheckedList<T>(List<T> items, Func<T, T> check) : Collection<T>(items)
{
    /// <summary>For a serializer that stores the names of types. What it then gives to a property is checked there.</summary>
    public CheckedList()
        : this([], item => item)
    {
    }

    protected override void InsertItem(int index, T item) => base.InsertItem(index, check(item));

    protected override void SetItem(int index, T item) => base.SetItem(index, check(item));
}

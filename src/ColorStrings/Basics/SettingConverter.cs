using System.ComponentModel;
using System.Globalization;

namespace ColorStrings;

/// <summary>Reads a value from a string for configuration binders, which look for a type converter rather than a Parse method.</summary>
internal sealed class SettingConverter<T> : TypeConverter where T : IParsable<T>
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? T.Parse(text, culture) : base.ConvertFrom(context, culture, value);
}

using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Simulation;

/// <summary>Holds what a handler gives a state against that state's declaration.</summary>
internal static class StateValues
{
    /// <summary>The state's whole value after a <c>set</c>.</summary>
    /// <exception cref="CaseEndedException">The value or the place does not fit.</exception>
    public static object Changed(FieldDescriptor state, object present, object? value, decimal? place)
    {
        if (present is not IReadOnlyList<object?> list)
        {
            return Element(state, value);
        }

        if (place is null)
        {
            IReadOnlyList<object?> given = ScriptValues.List(value);
            return given.Count == list.Count
                ? given.Select(object? (element) => Element(state, element)).ToArray()
                : throw ScriptValues.Wrong(Phrases.ListOf.With(list.Count), (decimal)given.Count);
        }

        object?[] elements = [.. list];
        elements[ScriptValues.Integer(place, 0, list.Count - 1)] = Element(state, value);
        return elements;
    }

    private static object Element(FieldDescriptor state, object? value)
    {
        object element = (value is null ? null : FieldValues.ElementOf(state, value))
            ?? throw ScriptValues.Wrong(RuntimePhrases.Value, value);
        if (element is decimal number && (number < state.Min || number > state.Max))
        {
            throw ScriptValues.Wrong(Phrases.NumberBetween.With(state.Min ?? decimal.MinValue, state.Max ?? decimal.MaxValue), value);
        }

        return element;
    }
}

from spatial_econometrics.core.tables.ids import match_ids


def test_ids_match_as_users_mean_them():
    wanted = ["201", "202.0", "new york", "B", "0", None, "z"]
    known = ["b", "0202", "0201", "NEW_YORK", "000"]
    assert match_ids(wanted, known).tolist() == [2, 1, 3, 0, 4, -1, -1]


def test_a_loose_match_with_two_candidates_is_no_match():
    assert match_ids(["01", "1", "001"], ["1", "01"]).tolist() == [1, 0, -1]


def test_long_ids_keep_every_digit():
    assert match_ids(["9007199254740993"], ["9007199254740992"]).tolist() == [-1]

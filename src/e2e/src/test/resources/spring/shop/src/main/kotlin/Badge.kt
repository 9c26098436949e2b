import com.example.styles.PageStyles

// Only the search for unused classes reads this file.
fun badge(text: String) = """<b class="${PageStyles.FROM_KOTLIN}">$text</b>"""

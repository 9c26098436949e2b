package com.example;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration
class Site implements WebMvcConfigurer {
  /** Everyone may enter, but a post needs its CSRF token. */
  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll()).build();
  }

  @Override
  public void addViewControllers(ViewControllerRegistry views) {
    for (String view : new String[] {"orders", "merged", "host", "tabs"}) {
      views.addViewController("/" + view).setViewName(view);
    }
  }
}
